// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ArrayType`. */

private import codeql.go.generated.classes.type.ArrayType

/** An array type of any length. */
class ArrayType extends Generated::ArrayType { }
