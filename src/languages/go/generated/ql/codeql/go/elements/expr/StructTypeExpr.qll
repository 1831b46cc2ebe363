// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StructTypeExpr`. */

private import codeql.go.generated.classes.expr.StructTypeExpr

/** `struct{…}` */
class StructTypeExpr extends Generated::StructTypeExpr { }
