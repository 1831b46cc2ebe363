/** Provides the class `Type`. */

private import codeql.swift.generated.classes.type.Type

/** A type. Aliases are expanded. */
class Type extends Generated::Type {
  override string toStringImpl() { result = this.getName() }
}
