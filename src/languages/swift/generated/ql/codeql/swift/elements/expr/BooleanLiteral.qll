// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BooleanLiteral`. */

private import codeql.swift.generated.classes.expr.BooleanLiteral

/** `true` or `false` */
class BooleanLiteral extends Generated::BooleanLiteral { }
