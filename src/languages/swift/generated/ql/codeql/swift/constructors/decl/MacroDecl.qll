// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `MacroDecl` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `MacroDecl`. */
predicate constructMacroDecl(Raw::MacroDecl id) { any() }
