// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FuncLiteral`. */

private import codeql.go.generated.classes.expr.FuncLiteral

/** A function literal. */
class FuncLiteral extends Generated::FuncLiteral { }
