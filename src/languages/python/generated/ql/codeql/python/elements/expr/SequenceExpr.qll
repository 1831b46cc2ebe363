// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SequenceExpr`. */

private import codeql.python.generated.classes.expr.SequenceExpr

/** A display of a tuple, list or set. */
class SequenceExpr extends Generated::SequenceExpr { }
