// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BlockStmt`. */

private import codeql.go.generated.classes.stmt.BlockStmt

/** Statements in braces. */
class BlockStmt extends Generated::BlockStmt { }
