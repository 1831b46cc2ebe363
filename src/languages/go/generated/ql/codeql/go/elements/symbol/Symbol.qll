/** Provides the class `Symbol`. */

private import codeql.go.generated.classes.symbol.Symbol
private import codeql.go.elements.expr.Identifier

/**
 * What a name stands for. One that the sources declare has an `Identifier` that is its definition.
 */
class Symbol extends Generated::Symbol {
  /** Gets the name that declares this symbol, if that is in the sources. */
  Identifier getDefinition() { result.getSymbol() = this and result.isDefinition() }

  /** Gets a name that refers to this symbol. */
  Identifier getAUse() { result.getSymbol() = this and not result.isDefinition() }

  /** Holds if this is `name` in the package at `path`. `owner` is the type that has it, or else empty. */
  predicate hasQualifiedName(string path, string owner, string name) {
    path = this.getPackagePath() and owner = this.getOwner() and name = this.getName()
  }

  override string toStringImpl() { result = this.getName() }
}
