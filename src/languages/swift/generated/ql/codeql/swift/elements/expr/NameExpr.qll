// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `NameExpr`. */

private import codeql.swift.generated.classes.expr.NameExpr

/** A bare name or operator, which may be a member of `self`. */
class NameExpr extends Generated::NameExpr { }
