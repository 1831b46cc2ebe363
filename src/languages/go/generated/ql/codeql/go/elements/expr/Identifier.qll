// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Identifier`. */

private import codeql.go.generated.classes.expr.Identifier

/** An identifier. */
class Identifier extends Generated::Identifier { }
