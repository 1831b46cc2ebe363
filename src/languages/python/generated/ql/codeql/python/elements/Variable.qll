/** Provides the class `Variable`. */

private import codeql.python.generated.classes.Variable

/**
 * A name in a scope. Those of a module are its attributes, and built-in names belong to the module `builtins`.
 */
class Variable extends Generated::Variable {
  override string toStringImpl() { result = this.getName() }
}
