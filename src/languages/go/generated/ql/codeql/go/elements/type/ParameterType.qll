// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ParameterType`. */

private import codeql.go.generated.classes.type.ParameterType

/** A type parameter. */
class ParameterType extends Generated::ParameterType { }
