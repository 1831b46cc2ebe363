// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FieldSpec`. */

private import codeql.go.generated.classes.part.FieldSpec

/** Fields that share a type, or one embedded field. */
class FieldSpec extends Generated::FieldSpec { }
