// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ReferenceExpr`. */

private import codeql.swift.generated.classes.expr.ReferenceExpr

/** A use of a name. */
class ReferenceExpr extends Generated::ReferenceExpr { }
