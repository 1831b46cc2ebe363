// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CastPattern`. */

private import codeql.swift.generated.classes.pattern.CastPattern

/** `pattern as T`, or `is T`, which has no operand. */
class CastPattern extends Generated::CastPattern { }
