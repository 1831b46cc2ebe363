// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TupleExpr`. */

private import codeql.swift.generated.classes.expr.TupleExpr

/** `(a, label: b)` or `()` */
class TupleExpr extends Generated::TupleExpr { }
