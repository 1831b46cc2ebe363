/** Provides the class `Selection`. */

private import codeql.go.generated.classes.symbol.Selection

/** A method in the method set of a type. */
class Selection extends Generated::Selection {
  override string toStringImpl() { result = this.getMethod().toString() }
}
