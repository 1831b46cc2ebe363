// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeAliasDecl`. */

private import codeql.swift.generated.classes.decl.TypeAliasDecl

/** A `typealias`. */
class TypeAliasDecl extends Generated::TypeAliasDecl { }
