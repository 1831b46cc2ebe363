// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Symbol`. */

private import codeql.go.generated.classes.symbol.Symbol

/**
 * What a name stands for. One that the sources declare has an `Identifier` that is its definition.
 */
class Symbol extends Generated::Symbol { }
