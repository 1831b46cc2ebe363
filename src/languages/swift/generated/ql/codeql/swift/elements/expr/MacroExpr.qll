// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MacroExpr`. */

private import codeql.swift.generated.classes.expr.MacroExpr

/** `#name` or `#name(…)`, the built-in ones included. It is not expanded. */
class MacroExpr extends Generated::MacroExpr { }
