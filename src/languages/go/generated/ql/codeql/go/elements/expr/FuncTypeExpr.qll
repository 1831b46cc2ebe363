// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FuncTypeExpr`. */

private import codeql.go.generated.classes.expr.FuncTypeExpr

/** `func(…) …` as a type. */
class FuncTypeExpr extends Generated::FuncTypeExpr { }
