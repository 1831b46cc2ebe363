/** Provides the class `FunctionDef`. */

private import codeql.python.generated.classes.stmt.FunctionDef

/** A `def`. */
class FunctionDef extends Generated::FunctionDef {
  override string toStringImpl() { result = "def " + this.getName() }
}
