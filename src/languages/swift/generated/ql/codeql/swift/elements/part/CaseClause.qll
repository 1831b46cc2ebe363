// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CaseClause`. */

private import codeql.swift.generated.classes.part.CaseClause

/**
 * A clause of a `switch`, or a `catch`. The `default` clause and a bare `catch` have no patterns.
 */
class CaseClause extends Generated::CaseClause { }
