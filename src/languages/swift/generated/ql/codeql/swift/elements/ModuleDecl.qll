/** Provides the class `ModuleDecl`. */

private import codeql.swift.generated.classes.ModuleDecl

/** A module, which is known by its name alone. */
class ModuleDecl extends Generated::ModuleDecl {
  override string toStringImpl() { result = this.getName() }
}
