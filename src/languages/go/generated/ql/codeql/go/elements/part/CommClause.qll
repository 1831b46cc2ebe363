// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CommClause`. */

private import codeql.go.generated.classes.part.CommClause

/** A clause of a `select`. The `default` clause has no communication. */
class CommClause extends Generated::CommClause { }
