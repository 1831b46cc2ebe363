// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ExtensionDecl`. */

private import codeql.swift.generated.classes.decl.ExtensionDecl

/** An `extension`. */
class ExtensionDecl extends Generated::ExtensionDecl { }
