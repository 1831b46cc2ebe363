// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `ModuleDecl` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `ModuleDecl`. */
predicate constructModuleDecl(Raw::ModuleDecl id) { any() }
