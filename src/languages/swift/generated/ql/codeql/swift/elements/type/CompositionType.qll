// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CompositionType`. */

private import codeql.swift.generated.classes.type.CompositionType

/** `P & Q` */
class CompositionType extends Generated::CompositionType { }
