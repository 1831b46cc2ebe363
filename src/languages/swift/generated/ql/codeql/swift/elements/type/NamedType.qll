// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `NamedType`. */

private import codeql.swift.generated.classes.type.NamedType

/**
 * A class, structure, enumeration, actor, protocol or generic parameter, with its generic arguments.
 */
class NamedType extends Generated::NamedType { }
