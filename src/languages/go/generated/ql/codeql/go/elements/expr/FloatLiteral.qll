// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FloatLiteral`. */

private import codeql.go.generated.classes.expr.FloatLiteral

/** A floating-point literal. */
class FloatLiteral extends Generated::FloatLiteral { }
