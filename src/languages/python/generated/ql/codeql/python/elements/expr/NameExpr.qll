/** Provides the class `NameExpr`. */

private import codeql.python.generated.classes.expr.NameExpr

/** A use of a variable, or an assignment to one. */
class NameExpr extends Generated::NameExpr {
  override string toStringImpl() { result = this.getName() }
}
