/** The definitions of predicates, newtype branches and tables. */
import type { Variable } from "../logic/formula.ts";
import { type Position, QlError } from "../logic/position.ts";
import type { Definition } from "../logic/predicate.ts";
import type { ClassType, Field } from "../names/classes.ts";
import type { TablePredicate } from "../names/database_names.ts";
import { type DeclaredPredicate, Member } from "../names/predicates.ts";
import type { Scope } from "../names/scope.ts";
import { type Branch, valueTypeOf } from "../names/types.ts";
import type { PredicateDeclaration } from "../syntax/tree.ts";
import { Conjunction } from "./conjunction.ts";
import { Environment } from "./environment.ts";
import { callOf } from "./extents.ts";
import { addFormula } from "./formulas.ts";
import { memoised } from "./lazy_predicate.ts";
import type { Program } from "./program.ts";

/** A predicate's own body, with the tests of its declared types. */
export function definePredicate(predicate: DeclaredPredicate, program: Program): Definition {
  const { declaration, scope, result: resultType } = predicate;
  const { name } = declaration;
  if (predicate.is("extensible")) return { kind: "rows", rows: program.extensionRows(predicate) };
  if (predicate.is("external")) return { kind: "rows", rows: program.externalRows(predicate) };
  if (declaration.body === undefined) throw new QlError(name, `predicate ${name.text} needs a body`);

  const body = new Conjunction(program);
  const owner = predicate instanceof Member ? predicate.owner : undefined;
  const slots = new Map<Field, Variable>();
  let environment = new Environment({
    program,
    scope,
    owner,
    hasMonotonicAggregates: hasMonotonicAggregates(declaration, scope, owner),
    field(fieldName) {
      const field = owner?.fields.get(fieldName);
      if (field === undefined) return undefined;
      const term = memoised(slots, field.slot, () => body.fresh(valueTypeOf(field.slot.type), name, fieldName));
      return { term, type: field.type };
    },
  });

  const parameters: Variable[] = [];
  const addImplicit = (word: "this" | "result", type: typeof resultType) => {
    if (type === undefined) return;
    parameters.push(body.declare(word, type, name));
    environment = environment.with(word, { term: parameters.at(-1)!, type });
  };
  addImplicit("this", owner);
  const [inner, explicit] = environment.declare(declaration.parameters, body);
  environment = inner;
  parameters.push(...explicit);
  addImplicit("result", resultType);

  addFormula(declaration.body, environment, body);
  if (slots.size > 0) body.add(callOf(program.extents.withFields(owner!), owner!, parameters[0], slots));
  return { kind: "rule", parameters, body: body.close(parameters) };
}

/** The constructor of a newtype's branch. */
export function defineBranch({ declaration, scope }: Branch, program: Program): Definition {
  const body = new Conjunction(program);
  const home = { program, scope, hasMonotonicAggregates: hasMonotonicAggregates(declaration, scope) };
  const [environment, parameters] = new Environment(home).declare(declaration.parameters, body);
  if (declaration.body !== undefined) addFormula(declaration.body, environment, body);
  return { kind: "constructor", parameters, body: body.close(parameters) };
}

/** Type tests are left out on the word of a table's columns, so a table that might break it is filtered. */
export function defineTable(
  { name, columns, isStoredWider }: TablePredicate,
  at: Position,
  program: Program,
): Definition {
  const table: Definition = { kind: "table", table: name };
  if (!isStoredWider) return table;
  const body = new Conjunction(program);
  const parameters = columns.map((type) => body.declare("_", type, at));
  body.call({ name, at, columns: columns.map(valueTypeOf), bindingSets: [], definition: () => table }, parameters, at);
  return { kind: "rule", parameters, body: body.close(parameters) };
}

/** The annotation may stand on the predicate, or on a class or module around it. */
export function hasMonotonicAggregates(predicate: PredicateDeclaration, scope: Scope, owner?: ClassType): boolean {
  const declarations: (Pick<PredicateDeclaration, "annotations"> | undefined)[] = [predicate, owner?.declaration];
  for (let level: Scope | undefined = scope; level; level = level.surroundings.parent) {
    declarations.push(level.surroundings.declaration);
  }
  return declarations.some((declaration) => declaration?.annotations.words.has("monotonicAggregates"));
}
