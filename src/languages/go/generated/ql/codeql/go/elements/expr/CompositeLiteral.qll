// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CompositeLiteral`. */

private import codeql.go.generated.classes.expr.CompositeLiteral

/** `T{…}`, or `{…}` inside another composite literal. */
class CompositeLiteral extends Generated::CompositeLiteral { }
