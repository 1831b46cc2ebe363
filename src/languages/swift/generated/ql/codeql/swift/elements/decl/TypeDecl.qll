// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeDecl`. */

private import codeql.swift.generated.classes.decl.TypeDecl

/** The declaration of a type. */
class TypeDecl extends Generated::TypeDecl { }
