// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImportStmt`. */

private import codeql.python.generated.classes.stmt.ImportStmt

/** An `import`. */
class ImportStmt extends Generated::ImportStmt { }
