// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `KeyPathExpr`. */

private import codeql.swift.generated.classes.expr.KeyPathExpr

/** `\Root.a.b`, or `\.a.b`, which has no root. */
class KeyPathExpr extends Generated::KeyPathExpr { }
