// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `OptionalPattern` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `OptionalPattern`. */
predicate constructOptionalPattern(Raw::OptionalPattern id) { any() }
