// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `VarDecl`. */

private import codeql.swift.generated.classes.decl.VarDecl

/** A variable, constant or property. */
class VarDecl extends Generated::VarDecl { }
