// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `InitDecl` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `InitDecl`. */
predicate constructInitDecl(Raw::InitDecl id) { any() }
