// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Type`. */

private import codeql.swift.generated.classes.type.Type

/** A type. Aliases are expanded. */
class Type extends Generated::Type { }
