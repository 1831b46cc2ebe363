// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ModuleExpr`. */

private import codeql.swift.generated.classes.expr.ModuleExpr

/** The name of a module before a dot. */
class ModuleExpr extends Generated::ModuleExpr { }
