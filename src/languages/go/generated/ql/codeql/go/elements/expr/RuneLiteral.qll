// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `RuneLiteral`. */

private import codeql.go.generated.classes.expr.RuneLiteral

/** A rune literal. */
class RuneLiteral extends Generated::RuneLiteral { }
