// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `InitDecl`. */

private import codeql.swift.generated.classes.decl.InitDecl

/** An initialiser. */
class InitDecl extends Generated::InitDecl { }
