// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `VarSymbol`. */

private import codeql.go.generated.classes.symbol.VarSymbol

/** A variable, parameter, receiver or named result. */
class VarSymbol extends Generated::VarSymbol { }
