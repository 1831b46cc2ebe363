// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AssignExpr`. */

private import codeql.swift.generated.classes.expr.AssignExpr

/** An assignment with `=`, or with an operator such as `+=`. */
class AssignExpr extends Generated::AssignExpr { }
