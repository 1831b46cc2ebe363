// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeAssertExpr`. */

private import codeql.go.generated.classes.expr.TypeAssertExpr

/** `x.(T)` */
class TypeAssertExpr extends Generated::TypeAssertExpr { }
