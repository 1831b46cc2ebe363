// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DictionaryExpr`. */

private import codeql.swift.generated.classes.expr.DictionaryExpr

/** `[key: value]` */
class DictionaryExpr extends Generated::DictionaryExpr { }
