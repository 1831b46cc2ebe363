// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IntegerLiteral`. */

private import codeql.swift.generated.classes.expr.IntegerLiteral

/** An integer in any base, as it is written. */
class IntegerLiteral extends Generated::IntegerLiteral { }
