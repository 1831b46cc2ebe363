// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ArrayType`. */

private import codeql.swift.generated.classes.type.ArrayType

/** `[T]` */
class ArrayType extends Generated::ArrayType { }
