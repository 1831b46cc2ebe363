// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SelfExpr`. */

private import codeql.swift.generated.classes.expr.SelfExpr

/** `self` */
class SelfExpr extends Generated::SelfExpr { }
