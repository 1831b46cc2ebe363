// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `GenericParamDecl`. */

private import codeql.swift.generated.classes.decl.GenericParamDecl

/** A generic parameter. */
class GenericParamDecl extends Generated::GenericParamDecl { }
