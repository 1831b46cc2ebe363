// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MemberExpr`. */

private import codeql.swift.generated.classes.expr.MemberExpr

/** `base.name`, or `.name`, which has no base. */
class MemberExpr extends Generated::MemberExpr { }
