// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SliceType`. */

private import codeql.go.generated.classes.type.SliceType

/** A slice type. */
class SliceType extends Generated::SliceType { }
