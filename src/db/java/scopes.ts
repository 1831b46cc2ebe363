import type { Inspection } from "../check/inspection.ts";
import type { JavaProgram } from "./program.ts";

const TYPED_TABLES = ["exprs", "localvars", "params", "fields", "methods"];
const NONE: readonly number[] = [];

/** Every use of a parameter or local variable lies within its scope. */
export function checkVariableScopes({ database, types, violations, describe }: Inspection, program: JavaProgram): void {
  const { parent } = program;
  const isParameter = types.test("@param");
  const isLocal = types.test("@localvar");
  const isDeclaration = types.test("@classorinterface", "@callable");
  const isDeclarationStmt = types.test("@localvariabledeclstmt");
  const isDoLoop = types.test("@dostmt");
  const statementAbove = program.nearest(types.test("@stmt"), isDeclaration);
  const callableAbove = program.nearest(types.test("@callable"), isDeclaration);

  const scopeOf = (variable: number): number => {
    if (isParameter(variable)) return parent[variable];
    // The scope of a Java pattern's variable follows control flow, not the tree.
    if (!program.locations.isInKotlin(variable)) return callableAbove[variable];
    const statement = statementAbove[variable];
    if (!isDeclarationStmt(statement)) return statement;
    // The condition of Kotlin's `do` loop sees the variables of its body.
    const block = parent[statement];
    return isDoLoop(parent[block]) ? parent[block] : block;
  };

  const [accesses, variables] = database.columns("variableBinding", "expr", "variable");
  accesses.forEach((access, row) => {
    const variable = variables[row];
    if (!isParameter(variable) && !isLocal(variable) || program.contains(scopeOf(variable), access)) return;
    violations.add(
      "variable out of scope",
      types.nameOf(variable)!,
      () => `${describe(access)} uses ${describe(variable)}`,
    );
  });
}

/** The types in a source declaration mention only the type variables of the classes and callables around it. */
export function checkTypeVariableScopes(inspection: Inspection, program: JavaProgram): void {
  const { database, violations, describe } = inspection;
  const variablesIn = mentionedVariables(inspection, program);
  // An instantiation's members mention whatever its type arguments do.
  const sourceOf = program.lookUp("classes_or_interfaces", "id", "sourceid");
  const isInstantiation = (entity: number) => sourceOf[entity] !== 0 && sourceOf[entity] !== entity;
  const instantiationAbove = program.nearest(isInstantiation, () => false);

  for (const table of TYPED_TABLES) {
    const [users, usedTypes] = database.columns(table, "id", "typeid");
    users.forEach((user, row) => {
      if (instantiationAbove[user] !== 0) return;
      const stray = variablesIn(usedTypes[row]).find((variable) => !program.contains(program.parent[variable], user));
      if (stray === undefined || !program.locations.isInSource(user)) return;
      violations.add("type variable out of scope", table, () => `${describe(user)} uses ${describe(stray)}`);
    });
  }
}

function mentionedVariables(
  { database, types }: Inspection,
  program: JavaProgram,
): (type: number) => readonly number[] {
  const isVariable = types.test("@typevariable");
  const parts = new Map<number, number[]>();
  const addParts = (table: string, whole: string, part: string) => {
    const [wholes, ones] = database.columns(table, whole, part);
    wholes.forEach((type, row) => parts.get(type)?.push(ones[row]) ?? parts.set(type, [ones[row]]));
  };
  addParts("typeArgs", "parentid", "argumentid");
  addParts("arrays", "id", "componenttypeid");
  addParts("typeBounds", "parentid", "typeid");
  addParts("enclInReftype", "child", "parent");

  const known = new Map<number, readonly number[]>();
  return (type) => {
    let variables = known.get(type);
    if (variables !== undefined) return variables;
    const reached = new Set([type]);
    for (const part of reached) {
      if (!isVariable(part)) {
        for (const inner of parts.get(part) ?? NONE) reached.add(inner);
      }
    }
    known.set(type, variables = [...reached].filter((part) => isVariable(part) && program.parent[part] !== 0));
    return variables;
  };
}
