// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImaginaryLiteral`. */

private import codeql.go.generated.classes.expr.ImaginaryLiteral

/** An imaginary literal. */
class ImaginaryLiteral extends Generated::ImaginaryLiteral { }
