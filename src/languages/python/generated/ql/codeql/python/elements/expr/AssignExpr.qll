// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AssignExpr`. */

private import codeql.python.generated.classes.expr.AssignExpr

/** `target := value`. */
class AssignExpr extends Generated::AssignExpr { }
