// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IsExpr`. */

private import codeql.swift.generated.classes.expr.IsExpr

/** `operand is T` */
class IsExpr extends Generated::IsExpr { }
