// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TernaryExpr`. */

private import codeql.swift.generated.classes.expr.TernaryExpr

/** `condition ? consequence : alternative` */
class TernaryExpr extends Generated::TernaryExpr { }
