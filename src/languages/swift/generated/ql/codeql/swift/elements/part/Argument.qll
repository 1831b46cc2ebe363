// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Argument`. */

private import codeql.swift.generated.classes.part.Argument

/** An argument, an element of a tuple, or one of the values in an interpolation. */
class Argument extends Generated::Argument { }
