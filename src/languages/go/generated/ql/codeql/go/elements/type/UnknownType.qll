// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `UnknownType`. */

private import codeql.go.generated.classes.type.UnknownType

/** A part of another type that could not be worked out. */
class UnknownType extends Generated::UnknownType { }
