/** Provides the class `Module`. */

private import codeql.python.generated.classes.Module

/**
 * A source file, a namespace package, or a module that is imported but is not among the sources.
 */
class Module extends Generated::Module {
  override string toStringImpl() { result = this.getName() }
}
