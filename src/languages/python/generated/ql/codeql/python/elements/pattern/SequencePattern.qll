// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SequencePattern`. */

private import codeql.python.generated.classes.pattern.SequencePattern

/** `[a, b]` or `(a, b)`. */
class SequencePattern extends Generated::SequencePattern { }
