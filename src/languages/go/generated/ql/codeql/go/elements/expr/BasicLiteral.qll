// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BasicLiteral`. */

private import codeql.go.generated.classes.expr.BasicLiteral

/** A number, rune or string. */
class BasicLiteral extends Generated::BasicLiteral { }
