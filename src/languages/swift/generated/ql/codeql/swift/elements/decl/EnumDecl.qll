// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `EnumDecl`. */

private import codeql.swift.generated.classes.decl.EnumDecl

/** An `enum`. */
class EnumDecl extends Generated::EnumDecl { }
