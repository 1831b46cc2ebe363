/** Provides the class `TypeRepr`. */

private import codeql.swift.generated.classes.part.TypeRepr

/** A type where it is written. Control never passes through one. */
class TypeRepr extends Generated::TypeRepr {
  override string toStringImpl() { result = this.getType().toString() }
}
