// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BinaryExpr`. */

private import codeql.swift.generated.classes.expr.BinaryExpr

/** An operator between two operands. */
class BinaryExpr extends Generated::BinaryExpr { }
