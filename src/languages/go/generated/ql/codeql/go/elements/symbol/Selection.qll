// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Selection`. */

private import codeql.go.generated.classes.symbol.Selection

/** A method in the method set of a type. */
class Selection extends Generated::Selection { }
