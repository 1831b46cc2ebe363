// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Literal`. */

private import codeql.python.generated.classes.expr.Literal

/** A number, `True`, `False`, `None` or `...`. */
class Literal extends Generated::Literal { }
