// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `TypeDecl` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `TypeDecl`. */
predicate constructTypeDecl(Raw::TypeDecl id) { any() }
