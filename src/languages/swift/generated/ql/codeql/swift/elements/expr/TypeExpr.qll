// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeExpr`. */

private import codeql.swift.generated.classes.expr.TypeExpr

/** A type as a value, such as `[Int]` in `[Int]()`. */
class TypeExpr extends Generated::TypeExpr { }
