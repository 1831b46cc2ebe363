// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ConstSymbol`. */

private import codeql.go.generated.classes.symbol.ConstSymbol

/** A constant, or `nil`. */
class ConstSymbol extends Generated::ConstSymbol { }
