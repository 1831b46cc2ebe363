// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PackageSymbol`. */

private import codeql.go.generated.classes.symbol.PackageSymbol

/** A package. */
class PackageSymbol extends Generated::PackageSymbol { }
