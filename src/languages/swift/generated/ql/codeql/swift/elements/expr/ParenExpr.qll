// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ParenExpr`. */

private import codeql.swift.generated.classes.expr.ParenExpr

/** An expression in parentheses. */
class ParenExpr extends Generated::ParenExpr { }
