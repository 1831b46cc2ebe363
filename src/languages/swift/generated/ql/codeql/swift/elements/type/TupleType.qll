// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TupleType`. */

private import codeql.swift.generated.classes.type.TupleType

/** `(A, B)`. `Void` is the empty one. */
class TupleType extends Generated::TupleType { }
