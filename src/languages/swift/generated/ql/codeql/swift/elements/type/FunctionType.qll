// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FunctionType`. */

private import codeql.swift.generated.classes.type.FunctionType

/** `(A, B) -> R`. Its last argument is the result. */
class FunctionType extends Generated::FunctionType { }
