// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Decl`. */

private import codeql.swift.generated.classes.decl.Decl

/** A declaration. */
class Decl extends Generated::Decl { }
