// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `NominalDecl`. */

private import codeql.swift.generated.classes.decl.NominalDecl

/** A type that has members. */
class NominalDecl extends Generated::NominalDecl { }
