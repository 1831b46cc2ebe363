// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Interpolation`. */

private import codeql.swift.generated.classes.part.Interpolation

/** `\(…)` in a string. */
class Interpolation extends Generated::Interpolation { }
