// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ContainerType`. */

private import codeql.go.generated.classes.type.ContainerType

/** A type whose values hold others. */
class ContainerType extends Generated::ContainerType { }
