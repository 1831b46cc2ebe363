// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SelectorExpr`. */

private import codeql.go.generated.classes.expr.SelectorExpr

/** `operand.member`, where the operand may be a package. */
class SelectorExpr extends Generated::SelectorExpr { }
