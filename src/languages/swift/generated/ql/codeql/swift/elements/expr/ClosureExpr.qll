// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ClosureExpr`. */

private import codeql.swift.generated.classes.expr.ClosureExpr

/** A closure. */
class ClosureExpr extends Generated::ClosureExpr { }
