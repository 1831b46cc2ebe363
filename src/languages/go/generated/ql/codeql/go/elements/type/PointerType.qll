// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PointerType`. */

private import codeql.go.generated.classes.type.PointerType

/** A pointer type. */
class PointerType extends Generated::PointerType { }
