// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StringLiteral`. */

private import codeql.python.generated.classes.expr.StringLiteral

/** A string, or several that stand side by side. */
class StringLiteral extends Generated::StringLiteral { }
