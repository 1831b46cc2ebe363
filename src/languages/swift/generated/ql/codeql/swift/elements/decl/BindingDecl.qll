// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `BindingDecl`. */

private import codeql.swift.generated.classes.decl.BindingDecl

/** A `let` or `var` declaration. */
class BindingDecl extends Generated::BindingDecl { }
