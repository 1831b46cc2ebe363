// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StructType`. */

private import codeql.go.generated.classes.type.StructType

/** A struct type without a name. */
class StructType extends Generated::StructType { }
