/** Provides the class `Literal`. */

private import codeql.python.generated.classes.expr.Literal

/** A number, `True`, `False`, `None` or `...`. */
class Literal extends Generated::Literal {
  override string toStringImpl() { result = this.getText() }
}
