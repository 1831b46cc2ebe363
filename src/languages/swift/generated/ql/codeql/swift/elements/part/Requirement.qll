// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Requirement`. */

private import codeql.swift.generated.classes.part.Requirement

/** `A: B` or `A == B` after `where`. */
class Requirement extends Generated::Requirement { }
