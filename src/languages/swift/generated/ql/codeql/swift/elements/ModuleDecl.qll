// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ModuleDecl`. */

private import codeql.swift.generated.classes.ModuleDecl

/** A module, which is known by its name alone. */
class ModuleDecl extends Generated::ModuleDecl { }
