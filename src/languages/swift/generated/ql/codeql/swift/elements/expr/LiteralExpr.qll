// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `LiteralExpr`. */

private import codeql.swift.generated.classes.expr.LiteralExpr

/** A literal. */
class LiteralExpr extends Generated::LiteralExpr { }
