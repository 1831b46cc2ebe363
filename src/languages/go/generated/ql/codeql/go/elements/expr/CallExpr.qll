/** Provides the class `CallExpr`. */

private import codeql.go.generated.classes.expr.CallExpr
private import codeql.go.elements.expr.Expr
private import codeql.go.elements.expr.Identifier
private import codeql.go.elements.expr.IndexExpr
private import codeql.go.elements.expr.SelectorExpr
private import codeql.go.elements.symbol.Symbol

/** A call, or a conversion if its callee stands for a type. */
class CallExpr extends Generated::CallExpr {
  /** Gets the function, method or variable that the callee names. */
  Symbol getTarget() {
    exists(Expr callee |
      callee = this.getCallee()
      or
      callee = this.getCallee().(IndexExpr).getOperand() and callee.getType().getKind() = "func"
    |
      result = callee.(Identifier).getSymbol() or
      result = callee.(SelectorExpr).getMember().getSymbol()
    )
  }
}
