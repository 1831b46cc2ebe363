// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MapTypeExpr`. */

private import codeql.go.generated.classes.expr.MapTypeExpr

/** `map[K]V` */
class MapTypeExpr extends Generated::MapTypeExpr { }
