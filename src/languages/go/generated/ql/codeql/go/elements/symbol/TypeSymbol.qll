// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeSymbol`. */

private import codeql.go.generated.classes.symbol.TypeSymbol

/** A defined type, an alias or a type parameter. */
class TypeSymbol extends Generated::TypeSymbol { }
