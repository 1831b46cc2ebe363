// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DeinitDecl`. */

private import codeql.swift.generated.classes.decl.DeinitDecl

/** A deinitialiser. */
class DeinitDecl extends Generated::DeinitDecl { }
