// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BasicType`. */

private import codeql.go.generated.classes.type.BasicType

/** A built-in boolean, numeric or string type, or that of an untyped constant. */
class BasicType extends Generated::BasicType { }
