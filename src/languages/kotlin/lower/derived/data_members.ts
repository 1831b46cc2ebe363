/** The members that data classes, data objects and value classes are given. */
import { ExprKind } from "../../../jvm/generated/kinds.ts";
import { ancestors } from "../../../jvm/model/hierarchy.ts";
import { ownType, starType } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag, type FunctionSymbol, type PropertySymbol } from "../../../jvm/model/symbols.ts";
import { allowsNull, NONE, type Type } from "../../../jvm/model/types.ts";
import type { Expr, Stmt, When } from "../../check/tree.ts";
import type { Body } from "../bodies/mod.ts";
import { declaration, implicitCall, literal, read, returned, temporary } from "../bodies/nodes.ts";
import { NOWHERE } from "../context.ts";
import { assignment, backingField, fieldRead, integer, operation, thisOf, writeBlock } from "./trees.ts";

const HASH_FACTOR = 31;

/** Writes the body of `componentN`, `copy`, `equals`, `hashCode` or `toString`. */
export function lowerDataMember(body: Body, member: FunctionSymbol): void {
  writeBlock(body, NOWHERE, statementsOf(body, member, member.owner as ClassSymbol));
}

function statementsOf(body: Body, member: FunctionSymbol, owner: ClassSymbol): Stmt[] {
  const primary = owner.constructors.find(({ flags }) => flags & Flag.Primary);
  const properties = (primary?.parameters ?? NONE).flatMap(({ name }) =>
    owner.properties(name).find(({ flags }) => flags & Flag.HasField) ?? []
  );
  switch (member.name) {
    case "copy": {
      const args = member.parameters.map((parameter) => read(parameter, NOWHERE));
      const typeArguments = ownType(owner).args as readonly Type[];
      // They differ only in a data class that does not compile.
      if (primary?.parameters.length !== args.length) return [];
      return [returned({ ...implicitCall(primary, undefined, args, ownType(owner), NOWHERE), typeArguments })];
    }
    case "equals":
      return equals(body, owner, properties, read(member.parameters[0], NOWHERE));
    case "hashCode":
      return hashCode(body, owner, properties);
    case "toString":
      return [returned(description(body, owner, properties))];
    default: {
      const property = properties[Number(member.name.slice("component".length)) - 1];
      return property ? [returned(backingField(property, NOWHERE))] : [];
    }
  }
}

function equals(body: Body, owner: ClassSymbol, properties: readonly PropertySymbol[], other: Expr): Stmt[] {
  const { boolean, unit } = body.builtins;
  const answer = (value: boolean) => returned(literal({ kind: "boolean", value }, boolean, NOWHERE));
  const type = ownType(owner);
  const isSame = operation(ExprKind.eqexpr, boolean, thisOf(owner, NOWHERE), other);
  const tested = starType(owner);
  const isForeign: Expr = { kind: "TypeTest", negated: true, operand: other, tested, type: boolean, ...NOWHERE };
  const cast: Expr = { kind: "Cast", safe: false, operand: other, target: type, type, ...NOWHERE };
  const that = temporary("tmp0_other_with_cast", cast);
  const differs = (property: PropertySymbol) => {
    const theirs = fieldRead(body.view.propertyOf(property).field!, property.type, read(that, NOWHERE), NOWHERE);
    return operation(ExprKind.valueneexpr, boolean, backingField(property, NOWHERE), theirs);
  };
  return [
    // A value has no identity.
    ...(owner.flags & Flag.Value ? [] : [when(unit, isSame, answer(true))]),
    when(unit, isForeign, answer(false)),
    declaration(that, cast),
    ...properties.map((property) => when(unit, differs(property), answer(false))),
    answer(true),
  ];
}

function hashCode(body: Body, owner: ClassSymbol, properties: readonly PropertySymbol[]): Stmt[] {
  const { int } = body.builtins;
  const [first = integer(body, hashOfName(owner), NOWHERE), ...rest] = properties.map((each) => hashOf(body, each));
  if (rest.length === 0) return [returned(first)];
  const result = { ...temporary("result", first), mutable: true };
  const scaled = operation(ExprKind.mulexpr, int, read(result, NOWHERE), integer(body, HASH_FACTOR, NOWHERE));
  return [
    declaration(result, first),
    ...rest.map((hash) => assignment(body, read(result, NOWHERE), operation(ExprKind.addexpr, int, scaled, hash))),
    returned(read(result, NOWHERE)),
  ];
}

function hashOf(body: Body, property: PropertySymbol): Expr {
  const { int, boolean, any } = body.builtins;
  const value = backingField(property, NOWHERE);
  const candidates = value.type.kind === "class" ? [...ancestors(value.type.symbol).keys(), any.symbol] : [any.symbol];
  const callee = candidates.flatMap((symbol) => symbol.functions("hashCode"))
    .find(({ parameters, receiver }) => parameters.length === 0 && !receiver)!;
  const hash = byContent(body, "hashCode", value) ?? implicitCall(callee, value, NONE, int, NOWHERE);
  if (!allowsNull(value.type)) return hash;
  const isNull = operation(
    ExprKind.valueeqexpr,
    boolean,
    value,
    literal(undefined, body.builtins.nullableNothing, NOWHERE),
  );
  return when(int, isNull, integer(body, 0, NOWHERE), hash);
}

/** A data object's hash is that of its qualified name, as `String.hashCode` computes it. */
function hashOfName({ id }: ClassSymbol): number {
  const name = id.replaceAll("/", ".");
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (Math.imul(hash, HASH_FACTOR) + name.charCodeAt(i)) | 0;
  return hash;
}

function description(body: Body, owner: ClassSymbol, properties: readonly PropertySymbol[]): Expr {
  const { string } = body.builtins;
  const text = (value: string) => literal({ kind: "string", value }, string, NOWHERE);
  if (owner.classKind === "object") return text(owner.name);
  const parts = properties.flatMap((property, i) => {
    const value = backingField(property, NOWHERE);
    return [...(i > 0 ? [text(", ")] : []), text(`${property.name}=`), byContent(body, "toString", value) ?? value];
  });
  return { kind: "Template", parts: [text(`${owner.name}(`), ...parts, text(")")], type: string, ...NOWHERE };
}

/** For an array, the call of the `java.util.Arrays` method that looks at its elements. */
function byContent(body: Body, name: "hashCode" | "toString", value: Expr): Expr | undefined {
  const { type } = value;
  if (type.kind !== "class" || !/^kotlin\/\w*Array$/.test(type.symbol.id)) return undefined;
  const callee = body.cx.program.symbols.classNamed("java/util/Arrays").functions(name)
    .find(({ parameters: [array] }) => array?.type.kind === "class" && array.type.symbol === type.symbol);
  return callee && implicitCall(callee, undefined, [value], callee.returnType, NOWHERE);
}

function when(type: Type, condition: Expr, then: Expr, otherwise?: Expr): When {
  const branch = (conditions: readonly Expr[], body: Expr) => ({ conditions, guard: undefined, body, ...NOWHERE });
  const branches = [branch([condition], then), ...(otherwise ? [branch(NONE, otherwise)] : [])];
  return { kind: "When", subject: undefined, branches, exhaustive: false, type, ...NOWHERE };
}
