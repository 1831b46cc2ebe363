// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AttributeExpr`. */

private import codeql.python.generated.classes.expr.AttributeExpr

/** `object.name`. */
class AttributeExpr extends Generated::AttributeExpr { }
