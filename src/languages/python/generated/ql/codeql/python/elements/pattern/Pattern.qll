// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Pattern`. */

private import codeql.python.generated.classes.pattern.Pattern

/** A pattern of a `case`. */
class Pattern extends Generated::Pattern { }
