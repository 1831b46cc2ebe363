// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MatchCase`. */

private import codeql.python.generated.classes.part.MatchCase

/** A `case` of a `match` statement. */
class MatchCase extends Generated::MatchCase { }
