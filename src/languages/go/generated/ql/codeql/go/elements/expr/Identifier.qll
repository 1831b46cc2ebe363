/** Provides the class `Identifier`. */

private import codeql.go.generated.classes.expr.Identifier

/** An identifier. */
class Identifier extends Generated::Identifier {
  override string toStringImpl() { result = this.getText() }
}
