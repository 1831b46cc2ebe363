// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StringLiteral`. */

private import codeql.go.generated.classes.expr.StringLiteral

/** A raw or interpreted string literal. */
class StringLiteral extends Generated::StringLiteral { }
