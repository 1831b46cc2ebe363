// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Callable`. */

private import codeql.swift.generated.classes.Callable

/** Anything that has parameters. */
class Callable extends Generated::Callable { }
