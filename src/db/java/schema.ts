import type { Dbscheme } from "../../dbscheme/model.ts";

/** The tables and columns of CodeQL's Java dbscheme that the views and checks of this folder read. */
const COLUMNS_READ: Readonly<Record<string, string>> = {
  arrays: "id componenttypeid",
  callableBinding: "callerid callee",
  callableEnclosingExpr: "id callable_id",
  classes_or_interfaces: "id nodeName parentid sourceid",
  compiler_generated: "id kind",
  constrs: "id nodeName signature typeid parentid sourceid",
  diagnostics: "id severity error_tag error_message location",
  enclInReftype: "child parent",
  exprs: "id kind typeid parent idx",
  fielddecls: "id parentid",
  fields: "id nodeName typeid parentid",
  files: "id name",
  hasLocation: "locatableid id",
  isAnnotType: "interfaceid",
  isAnonymClass: "classid parent",
  isEnumType: "classid",
  isInterface: "id",
  isLocalClassOrInterface: "typeid parent",
  isVarargsParam: "param",
  localvars: "id typeid parentid",
  locations_default: "id file beginLine beginColumn endLine endColumn",
  methods: "id nodeName signature typeid parentid sourceid",
  packages: "id nodeName",
  params: "id typeid parentid",
  statementEnclosingExpr: "id statement_id",
  stmts: "id kind parent idx bodydecl",
  typeArgs: "argumentid parentid",
  typeBounds: "typeid parentid",
  typeVars: "id parentid",
  variableBinding: "expr variable",
};

/** The diagnostic at a call whose callee is a stand-in, made up for a class that is known only by name. */
export const UNCONFIRMED_CALL = "unconfirmed-call";

/** The endings of the files that people write, as opposed to class files. */
export const SOURCE_ENDINGS = [".kt", ".kts", ".java"];

/** Whether a dbscheme is that of Kotlin and Java: ours, CodeQL's, or another version close enough to them. */
export function isJavaDbscheme({ tables }: Dbscheme): boolean {
  return Object.entries(COLUMNS_READ).every(([tableName, names]) => {
    const table = tables.find(({ name }) => name === tableName);
    return names.split(" ").every((name) => table?.columns.some((column) => column.name === name));
  });
}
