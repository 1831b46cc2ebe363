/** Provides the class `BasicLiteral`. */

private import codeql.go.generated.classes.expr.BasicLiteral

/** A number, rune or string. */
class BasicLiteral extends Generated::BasicLiteral {
  override string toStringImpl() { result = this.getText() }
}
