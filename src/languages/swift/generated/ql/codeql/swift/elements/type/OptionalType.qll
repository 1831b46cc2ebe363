// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `OptionalType`. */

private import codeql.swift.generated.classes.type.OptionalType

/** `T?` or `T!` */
class OptionalType extends Generated::OptionalType { }
