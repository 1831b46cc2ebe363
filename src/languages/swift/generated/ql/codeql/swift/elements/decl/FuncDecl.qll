// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FuncDecl`. */

private import codeql.swift.generated.classes.decl.FuncDecl

/** A function, method or operator function. */
class FuncDecl extends Generated::FuncDecl { }
