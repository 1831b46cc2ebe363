/** Provides the class `ValueDecl`. */

private import codeql.swift.generated.classes.decl.ValueDecl

/** A declaration that a name can refer to. */
class ValueDecl extends Generated::ValueDecl {
  override string toStringImpl() { result = this.getName() }
}
