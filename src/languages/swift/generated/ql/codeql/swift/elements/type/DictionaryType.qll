// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DictionaryType`. */

private import codeql.swift.generated.classes.type.DictionaryType

/** `[K: V]` */
class DictionaryType extends Generated::DictionaryType { }
