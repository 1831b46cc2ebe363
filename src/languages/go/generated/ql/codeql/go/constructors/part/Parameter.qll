// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `Parameter` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `Parameter`. */
predicate constructParameter(Raw::Parameter id) { any() }
