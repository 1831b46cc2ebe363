// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Interpolation`. */

private import codeql.python.generated.classes.expr.Interpolation

/** `{value!conversion:format}` in a format string. */
class Interpolation extends Generated::Interpolation { }
