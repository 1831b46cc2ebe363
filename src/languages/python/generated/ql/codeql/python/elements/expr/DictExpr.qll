// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DictExpr`. */

private import codeql.python.generated.classes.expr.DictExpr

/** A display of a dictionary. */
class DictExpr extends Generated::DictExpr { }
