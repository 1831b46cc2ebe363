// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BlockStmt`. */

private import codeql.swift.generated.classes.stmt.BlockStmt

/** A sequence of statements. */
class BlockStmt extends Generated::BlockStmt { }
