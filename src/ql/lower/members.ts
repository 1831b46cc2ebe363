/** Finds the member predicate, or the built-in one, that a call names. */
import { closest } from "../../platform/wording.ts";
import { type BuiltinName, BUILTINS } from "../logic/builtins.ts";
import { type Position, QlError } from "../logic/position.ts";
import type { ClassType, Inherited } from "../names/classes.ts";
import type { Member } from "../names/predicates.ts";
import { isSubtype, primitiveOf, PRIMITIVES, type Type } from "../names/types.ts";

/** A built-in member of a primitive type. */
interface BuiltinMember {
  readonly name: BuiltinName;
  readonly parameters: readonly Type[];
  readonly result?: Type;
}

const WITHOUT_RESULT = new Set(["string.isLowercase", "string.isUppercase", "string.matches", "string.regexpMatch"]);

/** The member that `name/arity` means on a receiver of a type, as seen from inside `caller`. */
export function findMember(type: Type, key: string, at: Position, caller?: ClassType): Member | undefined {
  if (type.kind === "domain") {
    const { owner } = type;
    const viaInstanceOf = () => owner.instanceOf.flatMap((other) => other.kind === "class" ? other.exported(key) : []);
    return onlyMember(owner.inherited(key), at) ?? onlyMember(viaInstanceOf(), at) ?? owner.declared.get(key);
  }
  if (type.kind !== "class") return undefined;
  const own = caller?.declared.get(key);
  if (type === caller && own !== undefined) return own;
  return onlyMember(type.exported(key), at) ?? (own && isSubtype(type, caller!) ? own : undefined);
}

/** Several inherited members are one choice if they share a root, since the call is dispatched anyway. */
export function onlyMember(candidates: readonly Inherited[], at: Position): Member | undefined {
  const [first, ...others] = candidates;
  const rival = others.find(({ member, isFinal }) => {
    return !isFinal && !member.roots.some((root) => first.member.roots.includes(root));
  });
  if (rival === undefined) return first?.member;
  const owners = `${first.member.owner.name} and ${rival.member.owner.name}`;
  throw new QlError(at, `${first.member.name} is ambiguous: it is inherited from both ${owners}`);
}

/** An `int` also has the members of `float`, which it uses when an argument is one. */
export function findBuiltin(type: Type, name: string, given: readonly (Type | undefined)[]): BuiltinMember | undefined {
  const primitive = primitiveOf(type);
  if (primitive === undefined) return undefined;
  const candidates = [primitive.name, ...primitive === PRIMITIVES.int ? ["float"] : []]
    .flatMap((receiver) => [`${receiver}.${name}/${given.length}`, `${receiver}.${name}`])
    .filter((candidate): candidate is BuiltinName => candidate in BUILTINS && name !== "negate")
    .map((candidate): BuiltinMember => {
      const parameters = BUILTINS[candidate].slice(1).map((one) => PRIMITIVES[one]);
      const result = WITHOUT_RESULT.has(candidate) ? undefined : parameters.pop();
      return { name: candidate, parameters, result };
    })
    .filter(({ parameters }) => parameters.length === given.length);
  return given.some((one) => one && primitiveOf(one) === PRIMITIVES.float) ? candidates.at(-1) : candidates[0];
}

/** Throws the error for a member that a type lacks. */
export function unknownMember(type: Type, key: string, at: Position): never {
  const start = type.kind === "domain" ? type.owner : type;
  const classes = start.kind === "class" ? [start, ...start.supertypes].filter((one) => one.kind === "class") : [];
  const hidden = classes.map((one) => one.declared.get(key)).find((member) => member?.is("private"));
  if (hidden !== undefined) throw new QlError(at, `predicate ${key} is private to class ${hidden.owner.name}`);
  const guess = closest(key, classes.flatMap((one) => [...one.declared.keys()]).filter((other) => other !== key));
  throw new QlError(at, `type ${type.name} has no predicate ${key}${guess ? `. Did you mean ${guess}?` : ""}`);
}
