// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CallExpr`. */

private import codeql.swift.generated.classes.expr.CallExpr

/** `operand(…)` */
class CallExpr extends Generated::CallExpr { }
