// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TuplePattern`. */

private import codeql.swift.generated.classes.pattern.TuplePattern

/** `(a, b)` */
class TuplePattern extends Generated::TuplePattern { }
