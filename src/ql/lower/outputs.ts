/** The result sets of a query. */
import type { Variable } from "../logic/formula.ts";
import { QlError } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import { targetOf } from "../names/look_up.ts";
import { type DeclaredPredicate, keyOf } from "../names/predicates.ts";
import type { Module, Scope } from "../names/scope.ts";
import { primitiveOf } from "../names/types.ts";
import type { Select } from "../syntax/tree.ts";
import { Conjunction } from "./conjunction.ts";
import { equal } from "./connectives.ts";
import { Environment } from "./environment.ts";
import { lowerExpression } from "./expressions.ts";
import { addFormula } from "./formulas.ts";
import { LazyPredicate } from "./lazy_predicate.ts";
import { describeColumns, type OutputColumn } from "./output_columns.ts";
import type { Program } from "./program.ts";

/** The select clause, or a predicate annotated `query`. */
export interface Output {
  readonly name: string;
  readonly rows: Predicate;
  readonly columns: readonly OutputColumn[];
  readonly orderBy: readonly { readonly column: number; readonly descending: boolean }[];
}

/** The name of the select clause's result set. */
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
