// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StarredExpr`. */

private import codeql.python.generated.classes.expr.StarredExpr

/** `*value` or `**value`. */
class StarredExpr extends Generated::StarredExpr { }
