// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `InterpolatedStringExpr`. */

private import codeql.swift.generated.classes.expr.InterpolatedStringExpr

/** A string with interpolations. */
class InterpolatedStringExpr extends Generated::InterpolatedStringExpr { }
