// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `OrPattern`. */

private import codeql.python.generated.classes.pattern.OrPattern

/** `a | b`. */
class OrPattern extends Generated::OrPattern { }
