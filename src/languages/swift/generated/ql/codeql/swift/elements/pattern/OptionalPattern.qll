// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `OptionalPattern`. */

private import codeql.swift.generated.classes.pattern.OptionalPattern

/** `pattern?` */
class OptionalPattern extends Generated::OptionalPattern { }
