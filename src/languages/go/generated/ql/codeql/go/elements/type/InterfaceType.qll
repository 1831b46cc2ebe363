// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `InterfaceType`. */

private import codeql.go.generated.classes.type.InterfaceType

/** An interface type without a name. */
class InterfaceType extends Generated::InterfaceType { }
