// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImportSpec`. */

private import codeql.go.generated.classes.part.ImportSpec

/** One import, such as `str "strings"`. */
class ImportSpec extends Generated::ImportSpec { }
