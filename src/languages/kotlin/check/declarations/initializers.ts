/** The steps that initialise a class or a file. Each is checked when it is first read, so a fault costs one step. */
import { ownType } from "../../../jvm/model/substitution.ts";
import type { Declaration, Owner } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import type { Scope } from "../../symbols/scope.ts";
import { SourceClass } from "../../symbols/source_class.ts";
import { SourceEnumEntry } from "../../symbols/source_enum_entry.ts";
import { SourceProperty } from "../../symbols/source_property.ts";
import { SourceUnit } from "../../symbols/source_unit.ts";
import type * as syntax from "../../syntax/ast.ts";
import { type Checker, Use } from "../checker.ts";
import { checkExpression } from "../expressions/expression.ts";
import { checkStatements } from "../expressions/statements.ts";
import { BodyScope } from "../lookup/body_scope.ts";
import type { Initializer } from "../tree.ts";
import { type Bodies, initializerScope } from "./bodies.ts";
import { callConstructor } from "./constructors.ts";

interface Step {
  readonly start: number;
  readonly initializer: Initializer;
}

export function listInitializers(bodies: Bodies, owner: Owner): Initializer[] {
  const steps = owner instanceof SourceClass
    ? classSteps(bodies, owner)
    : owner instanceof SourceUnit
    ? fileSteps(bodies, owner)
    : [];
  return steps.sort((a, b) => a.start - b.start).map(({ initializer }) => initializer);
}

function lazily<T>(bodies: Bodies, owner: Owner, scope: () => Scope, work: (checker: Checker) => T): () => T {
  let result: T | undefined;
  return () => result ??= bodies.run({ owner }, scope(), work);
}

function blockStep(bodies: Bodies, owner: Owner, scope: () => Scope, start: number, block: () => syntax.Block): Step {
  const body = lazily(bodies, owner, scope, (checker) => checkStatements(checker, block(), Use.Statement));
  return {
    start,
    initializer: {
      kind: "block",
      get body() {
        return body();
      },
    },
  };
}

function classSteps(bodies: Bodies, owner: SourceClass): Step[] {
  const delegations = owner.delegations.map(({ supertype, value: written, forwarded, span }): Step => {
    const scope = () => initializerScope(owner, owner.constructorScope);
    const value = lazily(bodies, owner, scope, (checker) => checkExpression(checker, written, supertype));
    // Delegates are set before any property, even one declared in the constructor.
    return {
      start: -1,
      initializer: {
        kind: "supertype",
        supertype,
        forwarded,
        span,
        get value() {
          return value();
        },
      },
    };
  });
  const blocks = owner.syntax.members.filter((member) => member.kind === "Init").map(({ start, body }) =>
    blockStep(
      bodies,
      owner,
      () => new BodyScope(initializerScope(owner, owner.memberScope)),
      start,
      () => owner.unit.blockOf(body),
    )
  );
  return [...delegations, ...blocks, ...owner.members.flatMap((member) => memberSteps(bodies, member))];
}

const DECLARATIONS = new Set(["Class", "Function", "Property", "TypeAlias"]);

function fileSteps(bodies: Bodies, unit: SourceUnit): Step[] {
  // A script's statements share a scope, for the names that a destructuring declares.
  const scope = new BodyScope(unit.scope);
  const statements = unit.syntax.members.filter(({ kind }) => !DECLARATIONS.has(kind)).map((statement) => {
    const { start, end } = statement;
    return blockStep(bodies, unit, () => scope, start, () => ({ kind: "Block", start, end, statements: [statement] }));
  });
  return [...statements, ...unit.declarations.flatMap((declaration) => memberSteps(bodies, declaration))];
}

function memberSteps(bodies: Bodies, member: Declaration): Step[] {
  const initializer = member instanceof SourceProperty
    ? propertyInitializer(bodies, member)
    : member instanceof SourceEnumEntry
    ? entryInitializer(bodies, member)
    : undefined;
  return initializer ? [{ start: member.span!.start, initializer }] : [];
}

function propertyInitializer(bodies: Bodies, property: SourceProperty): Initializer | undefined {
  const { parameter: variable, syntax: { start, end, delegate, initializer, backingField } } = property;
  if (variable) {
    return { kind: "property", property, value: { kind: "Variable", start, end, type: variable.type, variable } };
  }
  if (delegate) {
    return {
      kind: "delegate",
      property,
      get delegate() {
        return bodies.delegateOf(property)!;
      },
    };
  }
  if (!initializer && !backingField?.initializer) return undefined;
  return {
    kind: "property",
    property,
    get value() {
      return bodies.valueOf(property)!;
    },
  };
}

function entryInitializer(bodies: Bodies, property: SourceEnumEntry): Initializer {
  const { syntax, outerScope } = property,
    body = syntax.body && new SourceClass(syntax.body, property, outerScope, "entry");
  const { args } = syntax, call = args.length > 0 ? { start: args[0].start - 1, end: args.at(-1)!.end + 1 } : syntax;
  const value = lazily(
    bodies,
    property,
    () => new BodyScope(outerScope),
    (checker) =>
      body
        ? callConstructor(checker, syntax, ownType(body), NONE)
        : callConstructor(checker, call, property.type, syntax.args),
  );
  return {
    kind: "entry",
    property,
    body,
    get value() {
      return value();
    },
  };
}
