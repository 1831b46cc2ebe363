// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MethodSpec`. */

private import codeql.go.generated.classes.part.MethodSpec

/** A method of an interface. */
class MethodSpec extends Generated::MethodSpec { }
