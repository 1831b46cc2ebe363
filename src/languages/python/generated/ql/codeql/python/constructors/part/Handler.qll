// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `Handler` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `Handler`. */
predicate constructHandler(Raw::Handler id) { any() }
