// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MacroDecl`. */

private import codeql.swift.generated.classes.decl.MacroDecl

/** A `macro` declaration. */
class MacroDecl extends Generated::MacroDecl { }
