// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImportFromStmt`. */

private import codeql.python.generated.classes.stmt.ImportFromStmt

/** `from module import names`. */
class ImportFromStmt extends Generated::ImportFromStmt { }
