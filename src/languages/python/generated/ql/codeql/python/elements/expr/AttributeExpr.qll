/** Provides the class `AttributeExpr`. */

private import codeql.python.generated.classes.expr.AttributeExpr

/** `object.name`. */
class AttributeExpr extends Generated::AttributeExpr {
  override string toStringImpl() { result = "." + this.getName() }
}
