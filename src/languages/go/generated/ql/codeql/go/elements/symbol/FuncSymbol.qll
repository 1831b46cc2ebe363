// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FuncSymbol`. */

private import codeql.go.generated.classes.symbol.FuncSymbol

/** A function or method, those of interfaces included. */
class FuncSymbol extends Generated::FuncSymbol { }
