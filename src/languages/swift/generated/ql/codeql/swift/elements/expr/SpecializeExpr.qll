// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SpecializeExpr`. */

private import codeql.swift.generated.classes.expr.SpecializeExpr

/** `operand<A, B>` */
class SpecializeExpr extends Generated::SpecializeExpr { }
