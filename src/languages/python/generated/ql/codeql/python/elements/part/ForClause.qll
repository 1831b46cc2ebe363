// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ForClause`. */

private import codeql.python.generated.classes.part.ForClause

/** A `for` of a comprehension, with the `if`s that follow it. */
class ForClause extends Generated::ForClause { }
