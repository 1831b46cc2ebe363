/** The result sets of a query, and the predicates that say how their values are shown. */
import type { Variable } from "../logic/formula.ts";
import { type Position, QlError } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import { targetOf } from "../names/look_up.ts";
import { type DeclaredPredicate, keyOf } from "../names/predicates.ts";
import type { Module, Scope } from "../names/scope.ts";
import { primitiveOf, PRIMITIVES, type Type, valueTypeOf } from "../names/types.ts";
import type { Select } from "../syntax/tree.ts";
import { callMember, stringOf } from "./calls.ts";
import { Conjunction, type Typed } from "./conjunction.ts";
import { equal } from "./connectives.ts";
import { Environment } from "./environment.ts";
import { lowerExpression } from "./expressions.ts";
import { addFormula } from "./formulas.ts";
import { LazyPredicate } from "./lazy_predicate.ts";
import { findMember } from "./members.ts";
import type { Program } from "./program.ts";

/** The select clause, or a predicate annotated `query`. */
export interface Output {
  readonly name: string;
  readonly rows: Predicate;
  readonly columns: readonly OutputColumn[];
  readonly orderBy: readonly { readonly column: number; readonly descending: boolean }[];
}

export interface OutputColumn {
  readonly name: string;
  /** `(value, text)`, unless the values are shown as they are. */
  readonly labels?: Predicate;
  /** `(value, file, line, column, endLine, endColumn)` or `(value, url)`, if the type has locations. */
  readonly locations?: Predicate;
}

export const SELECT_NAME = "#select";

/** The query predicates in the order of their declarations and imports, then the select clause. */
export function outputsOf(scope: Scope, program: Program): Output[] {
  const outputs = [...queryPredicates(scope, scope, new Set())].map(([name, predicate]) => {
    const rows = program.predicateOf(predicate);
    if (rows.bindingSets.length > 0) throw new QlError(rows.at, "a query predicate cannot have binding sets");
    const names = [...predicate.declaration.parameters.map(({ name }) => name.text), "result"];
    return { name, rows, columns: describeColumns(rows, names, scope, program), orderBy: [] };
  });
  const { select } = scope.body;
  return select === undefined ? outputs : [...outputs, selectOutput(select, scope, program)];
}

function queryPredicates(module: Module, query: Scope, seen: Set<Module>): Map<string, DeclaredPredicate> {
  const found = new Map<string, DeclaredPredicate>();
  if (module.kind === "argument" || seen.has(module)) return found;
  seen.add(module);
  for (const declaration of module.body.declarations) {
    if (declaration.annotations.words.has("private") && module !== query) continue;
    if (declaration.kind === "import") {
      const directive = module.imports.find((one) => one.declaration === declaration);
      for (const [name, predicate] of directive ? queryPredicates(targetOf(directive), query, seen) : []) {
        if (!module.declared.has(`predicate ${keyOf(predicate.declaration)}`)) found.set(name, predicate);
      }
    } else if (declaration.annotations.words.has("query")) {
      const { name } = declaration;
      const { entity } = [...module.declared.values()].find((binding) => binding.name === name)!;
      if (entity.kind !== "predicate") throw new QlError(name, "only a predicate can be annotated query");
      found.set(name.text, entity);
    }
  }
  return found;
}

function selectOutput({ at, variables, where, columns, orderBy }: Select, scope: Scope, program: Program): Output {
  const body = new Conjunction(program);
  let [environment] = new Environment({ program, scope }).declare(variables, body);
  if (where !== undefined) addFormula(where, environment, body);

  const parameters: Variable[] = [];
  const types = columns.map(({ value, label }) => {
    const { term, type } = lowerExpression(value, environment, body);
    if (label !== undefined) environment = environment.withNew(label, { term, type });
    const column = term.kind === "variable" && !parameters.includes(term) ? term : body.fresh(term.type, value.at);
    if (column !== term) body.add(equal(column, term));
    parameters.push(column);
    return type;
  });
  const formula = body.close(parameters);
  const rows = new LazyPredicate({ name: SELECT_NAME, at, types }, () => ({ kind: "rule", parameters, body: formula }));
  const names = columns.map(({ value, label }, index) => {
    return label?.text ?? (value.kind === "variable" ? value.at.text : `col${index}`);
  });
  return {
    name: SELECT_NAME,
    rows,
    columns: describeColumns(rows, names, scope, program, columns.map(({ value }) => value.at)),
    orderBy: orderBy.map(({ key, descending }) => {
      const column = key.kind === "variable" ? names.indexOf(key.at.text) : -1;
      if (column < 0) throw new QlError(key.at, '"order by" takes a variable that is selected, or a label');
      if (!primitiveOf(types[column])) throw new QlError(key.at, `values of type ${types[column].name} have no order`);
      return { column, descending };
    }),
  };
}

function describeColumns(
  rows: LazyPredicate,
  names: readonly string[],
  scope: Scope,
  program: Program,
  positions?: readonly Position[],
): OutputColumn[] {
  const environment = new Environment({ program, scope });
  return rows.types.map((type, column) => {
    const at = positions?.[column] ?? rows.at;
    const about = (what: string, describe: (value: Typed, into: Conjunction) => readonly Typed[]) => {
      const body = new Conjunction(program);
      const term = body.fresh(valueTypeOf(type), at);
      body.call(rows, rows.types.map((_, other) => other === column ? term : null), at);
      const values = [{ term, type }, ...describe({ term, type }, body)];
      const parameters = values.map(({ term }) => term as Variable);
      const definition = { kind: "rule", parameters, body: body.close(parameters) } as const;
      const types = values.map(({ type }) => type);
      return new LazyPredicate({ name: `${rows.name}#${what}${column}`, at, types }, () => definition);
    };
    const has = (owner: Type | undefined, key: string) => owner && findMember(owner, key, at);
    const locate = (value: Typed, into: Conjunction): Typed[] => {
      const call = (name: string, given: Typed[] = []) => callMember(value, name, given, at, environment, into)!;
      if (has(value.type, "hasLocationInfo/5")) {
        const { string, int } = PRIMITIVES;
        const parts = [string, int, int, int, int].map((type) => ({ term: into.fresh(type.name, at), type }));
        call("hasLocationInfo", parts);
        return parts;
      }
      return isLocated(value.type) ? locate(call("getLocation"), into) : [call("getURL")];
    };
    const hasOwnLocation = (owner: Type | undefined) =>
      has(owner, "hasLocationInfo/5") ?? has(owner, "getURL/0")?.result;
    const isLocated = (owner: Type) => hasOwnLocation(has(owner, "getLocation/0")?.result);

    if (primitiveOf(type) && !has(type, "toString/0")) return { name: names[column] };
    return {
      name: names[column],
      labels: about("label", (value, into) => [stringOf(value, at, environment, into)]),
      locations: hasOwnLocation(type) ?? isLocated(type) ? about("location", locate) : undefined,
    };
  });
}
