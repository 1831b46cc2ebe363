// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StructDecl`. */

private import codeql.swift.generated.classes.decl.StructDecl

/** A `struct`. */
class StructDecl extends Generated::StructDecl { }
