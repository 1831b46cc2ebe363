// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FloatLiteral`. */

private import codeql.swift.generated.classes.expr.FloatLiteral

/** A floating-point number, as it is written. */
class FloatLiteral extends Generated::FloatLiteral { }
