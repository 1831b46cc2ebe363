// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AssociatedTypeDecl`. */

private import codeql.swift.generated.classes.decl.AssociatedTypeDecl

/** An `associatedtype`. */
class AssociatedTypeDecl extends Generated::AssociatedTypeDecl { }
