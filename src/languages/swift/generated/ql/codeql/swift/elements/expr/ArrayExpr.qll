// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ArrayExpr`. */

private import codeql.swift.generated.classes.expr.ArrayExpr

/** `[a, b]` */
class ArrayExpr extends Generated::ArrayExpr { }
