// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `NilLiteral`. */

private import codeql.swift.generated.classes.expr.NilLiteral

/** `nil` */
class NilLiteral extends Generated::NilLiteral { }
