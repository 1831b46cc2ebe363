// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ChanType`. */

private import codeql.go.generated.classes.type.ChanType

/** A channel type of any direction. */
class ChanType extends Generated::ChanType { }
