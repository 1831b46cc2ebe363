// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `EmptyStmt`. */

private import codeql.go.generated.classes.stmt.EmptyStmt

/** A lone `;`. */
class EmptyStmt extends Generated::EmptyStmt { }
