// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `LabelSymbol`. */

private import codeql.go.generated.classes.symbol.LabelSymbol

/** The label of a statement. */
class LabelSymbol extends Generated::LabelSymbol { }
