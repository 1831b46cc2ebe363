// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Comprehension`. */

private import codeql.python.generated.classes.expr.Comprehension

/** A comprehension or a generator expression. */
class Comprehension extends Generated::Comprehension { }
