// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FormatString`. */

private import codeql.python.generated.classes.expr.FormatString

/** An f-string or t-string, or the format of an interpolation. */
class FormatString extends Generated::FormatString { }
