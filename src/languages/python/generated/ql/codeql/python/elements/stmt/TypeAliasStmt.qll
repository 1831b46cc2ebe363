// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeAliasStmt`. */

private import codeql.python.generated.classes.stmt.TypeAliasStmt

/** `type Name = value`. */
class TypeAliasStmt extends Generated::TypeAliasStmt { }
