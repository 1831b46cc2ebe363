// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `QualifiedType`. */

private import codeql.swift.generated.classes.type.QualifiedType

/** A type after `some`, `any`, `each`, `repeat` or `~`. */
class QualifiedType extends Generated::QualifiedType { }
