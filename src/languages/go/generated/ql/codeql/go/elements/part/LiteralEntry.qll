// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `LiteralEntry`. */

private import codeql.go.generated.classes.part.LiteralEntry

/** One element of a composite literal. */
class LiteralEntry extends Generated::LiteralEntry { }
