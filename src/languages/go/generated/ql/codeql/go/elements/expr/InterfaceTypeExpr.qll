// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `InterfaceTypeExpr`. */

private import codeql.go.generated.classes.expr.InterfaceTypeExpr

/** `interface{…}` */
class InterfaceTypeExpr extends Generated::InterfaceTypeExpr { }
