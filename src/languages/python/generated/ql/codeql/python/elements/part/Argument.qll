// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Argument`. */

private import codeql.python.generated.classes.part.Argument

/**
 * An argument of a call, or an entry among the bases of a class. `*xs` and `**kw` are starred values.
 */
class Argument extends Generated::Argument { }
