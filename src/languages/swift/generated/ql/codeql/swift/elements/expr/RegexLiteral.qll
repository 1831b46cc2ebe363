// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `RegexLiteral`. */

private import codeql.swift.generated.classes.expr.RegexLiteral

/** A regular expression, with its delimiters. */
class RegexLiteral extends Generated::RegexLiteral { }
