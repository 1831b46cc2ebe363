// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StringLiteral`. */

private import codeql.swift.generated.classes.expr.StringLiteral

/** A string, or the text between interpolations. Escapes are decoded. */
class StringLiteral extends Generated::StringLiteral { }
