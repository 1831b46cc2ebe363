// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AccessorDecl`. */

private import codeql.swift.generated.classes.decl.AccessorDecl

/** `get`, `set`, `_modify`, `willSet` or `didSet`. */
class AccessorDecl extends Generated::AccessorDecl { }
