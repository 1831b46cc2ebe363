// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CapturePattern`. */

private import codeql.python.generated.classes.pattern.CapturePattern

/** `target`, `pattern as target`, or `_`, which has neither. */
class CapturePattern extends Generated::CapturePattern { }
