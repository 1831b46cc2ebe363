// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FieldSymbol`. */

private import codeql.go.generated.classes.symbol.FieldSymbol

/** A field of a struct. */
class FieldSymbol extends Generated::FieldSymbol { }
