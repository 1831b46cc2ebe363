/** Provides the class `ReferenceExpr`. */

private import codeql.swift.generated.classes.expr.ReferenceExpr

/** A use of a name. */
class ReferenceExpr extends Generated::ReferenceExpr {
  override string toStringImpl() { result = this.getName() }
}
