// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PrefixExpr`. */

private import codeql.swift.generated.classes.expr.PrefixExpr

/** An operator before its operand, or `try`, `try?`, `try!`, `await`, `each` or `repeat`. */
class PrefixExpr extends Generated::PrefixExpr { }
