// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ValueSpec`. */

private import codeql.go.generated.classes.part.ValueSpec

/** One line of a `const` or `var` declaration. */
class ValueSpec extends Generated::ValueSpec { }
