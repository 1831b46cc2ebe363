// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `Module` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `Module`. */
predicate constructModule(Raw::Module id) { any() }
