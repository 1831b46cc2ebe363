// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BinaryExpr`. */

private import codeql.python.generated.classes.expr.BinaryExpr

/** An arithmetic or bitwise operation, `and` or `or`. */
class BinaryExpr extends Generated::BinaryExpr { }
