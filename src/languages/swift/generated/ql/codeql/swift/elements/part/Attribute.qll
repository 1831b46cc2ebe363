// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Attribute`. */

private import codeql.swift.generated.classes.part.Attribute

/** `@Name(…)`. Arguments that are not expressions, such as platform versions, are left out. */
class Attribute extends Generated::Attribute { }
