// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `IntLiteral`. */

private import codeql.go.generated.classes.expr.IntLiteral

/** An integer literal. */
class IntLiteral extends Generated::IntLiteral { }
