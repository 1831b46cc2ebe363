// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PostfixExpr`. */

private import codeql.swift.generated.classes.expr.PostfixExpr

/** An operator after its operand. `?` is optional chaining and `!` unwraps. */
class PostfixExpr extends Generated::PostfixExpr { }
