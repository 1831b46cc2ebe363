// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `TypeParameter` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `TypeParameter`. */
predicate constructTypeParameter(Raw::TypeParameter id) { any() }
