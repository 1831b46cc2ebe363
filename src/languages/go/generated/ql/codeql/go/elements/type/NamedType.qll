// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `NamedType`. */

private import codeql.go.generated.classes.type.NamedType

/** A defined type, or an instance of a generic one. */
class NamedType extends Generated::NamedType { }
