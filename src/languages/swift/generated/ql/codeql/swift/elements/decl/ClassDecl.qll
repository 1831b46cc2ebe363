// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ClassDecl`. */

private import codeql.swift.generated.classes.decl.ClassDecl

/** A `class`. */
class ClassDecl extends Generated::ClassDecl { }
