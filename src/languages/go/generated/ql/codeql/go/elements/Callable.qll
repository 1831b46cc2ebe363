// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Callable`. */

private import codeql.go.generated.classes.Callable

/** A function declaration or a function literal. */
class Callable extends Generated::Callable { }
