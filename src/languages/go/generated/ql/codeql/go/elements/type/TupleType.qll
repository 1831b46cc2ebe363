// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TupleType`. */

private import codeql.go.generated.classes.type.TupleType

/** The results of a call that has several. */
class TupleType extends Generated::TupleType { }
