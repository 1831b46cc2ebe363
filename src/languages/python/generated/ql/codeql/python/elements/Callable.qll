// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Callable`. */

private import codeql.python.generated.classes.Callable

/** A function or a lambda. */
class Callable extends Generated::Callable { }
