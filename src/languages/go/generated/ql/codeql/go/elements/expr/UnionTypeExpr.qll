// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `UnionTypeExpr`. */

private import codeql.go.generated.classes.expr.UnionTypeExpr

/** `A | B` in a constraint. */
class UnionTypeExpr extends Generated::UnionTypeExpr { }
