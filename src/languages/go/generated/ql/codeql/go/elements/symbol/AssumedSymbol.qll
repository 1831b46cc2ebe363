// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AssumedSymbol`. */

private import codeql.go.generated.classes.symbol.AssumedSymbol

/**
 * A member of a package whose source is absent. Its owner is `?` if it belongs to a type that is not known.
 */
class AssumedSymbol extends Generated::AssumedSymbol { }
