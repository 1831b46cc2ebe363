// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeSpec`. */

private import codeql.go.generated.classes.part.TypeSpec

/** One type definition or alias. */
class TypeSpec extends Generated::TypeSpec { }
