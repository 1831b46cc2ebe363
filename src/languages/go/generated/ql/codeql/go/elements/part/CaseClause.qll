// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CaseClause`. */

private import codeql.go.generated.classes.part.CaseClause

/** A clause of a `switch`. The `default` clause has no values. */
class CaseClause extends Generated::CaseClause { }
