// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MetatypeType`. */

private import codeql.swift.generated.classes.type.MetatypeType

/** `T.Type` */
class MetatypeType extends Generated::MetatypeType { }
