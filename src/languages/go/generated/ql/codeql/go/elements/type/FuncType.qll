// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FuncType`. */

private import codeql.go.generated.classes.type.FuncType

/** A function type. If it is variadic, its last parameter is a slice. */
class FuncType extends Generated::FuncType { }
