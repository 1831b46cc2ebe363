// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StmtExpr`. */

private import codeql.swift.generated.classes.expr.StmtExpr

/** An `if` or `switch` that gives a value. */
class StmtExpr extends Generated::StmtExpr { }
