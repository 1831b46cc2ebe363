// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ValuePattern`. */

private import codeql.python.generated.classes.pattern.ValuePattern

/** A literal or a dotted name that the subject must equal. */
class ValuePattern extends Generated::ValuePattern { }
