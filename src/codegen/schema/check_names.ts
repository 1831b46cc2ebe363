import { pascalCase, snakeCase } from "../names.ts";
import { QL_KEYWORDS } from "../ql/syntax.ts";
import type { ClassDeclaration, Declarations, PropertyDeclaration } from "./declarations.ts";
import { refuse } from "./schema_error.ts";

/** The modules of the generated QL library. */
const RESERVED_CLASSES = ["Raw", "Synth", "Generated", "Elements"];
const IDENTIFIER = /^[a-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$/;

/** Refuses any name that would not be safe as an identifier, or as part of a path, in all generated code. */
export function checkNames({ classes, imports }: Declarations): void {
  const seen = new Map<string, { name: string; where: string }>();
  for (const declaration of [...imports, ...classes]) {
    const { name, where } = declaration;
    checkClassName(name, where);
    const earlier = seen.get(name.toLowerCase());
    if (earlier?.name === name) refuse(where, `already declared at ${earlier.where}; rename or remove one of them`);
    if (earlier) refuse(where, `differs from ${earlier.name} only in case, so their files could clash; rename one`);
    seen.set(name.toLowerCase(), declaration);
  }
  for (const { module, where } of imports) {
    if (!/^[A-Za-z]\w*(\.[A-Za-z]\w*)*$/.test(module)) refuse(where, "write the QL module as in an import: a.b.Name");
  }
  classes.forEach(checkMembers);
}

/** Refuses a name that cannot be a lower-case QL identifier. */
export function checkIdentifier(name: string, what: string, where: string): void {
  if (!IDENTIFIER.test(name)) {
    refuse(where, `${JSON.stringify(name)} cannot be ${what}; use letters and digits, in snake_case`);
  }
  if (QL_KEYWORDS.has(name)) refuse(where, `${name} is reserved in QL and cannot be ${what}; choose another name`);
}

function checkClassName(name: string, where: string): void {
  if (!/^[A-Za-z]\w*$/.test(name)) refuse(where, "a class name takes letters and digits only, as in CallExpr");
  const survivor = pascalCase(snakeCase(name).replace(/_+/g, "_").replace(/_$/, ""));
  if (survivor !== name) {
    refuse(where, `the name does not survive conversion to snake case and back; spell it ${survivor}`);
  }
  if (RESERVED_CLASSES.includes(name)) refuse(where, "the name is reserved for a generated module; choose another");
}

function checkMembers({ where, group, synth, properties }: ClassDeclaration): void {
  if (group) checkIdentifier(group, "a group", where);
  if (synth && "onArguments" in synth) {
    for (const [name] of synth.onArguments) checkIdentifier(name, "an argument", where);
  }
  properties.forEach(checkProperty);
}

function checkProperty({ name, cardinality, qlName, tableName, where }: PropertyDeclaration): void {
  for (const spelling of [name, qlName ?? name]) {
    if (!IDENTIFIER.test(spelling)) refuse(where, "a property name takes letters and digits, in snake_case");
  }
  if (tableName === undefined) return;
  if (cardinality === "single") refuse(where, "a single property has no table of its own; drop the table name");
  checkIdentifier(tableName.replace(/_$/, ""), "a table", where);
}
