// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SuperExpr`. */

private import codeql.swift.generated.classes.expr.SuperExpr

/** `super` */
class SuperExpr extends Generated::SuperExpr { }
