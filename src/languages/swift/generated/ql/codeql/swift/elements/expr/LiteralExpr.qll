/** Provides the class `LiteralExpr`. */

private import codeql.swift.generated.classes.expr.LiteralExpr

/** A literal. */
class LiteralExpr extends Generated::LiteralExpr {
  override string toStringImpl() { result = this.getValue() }
}
