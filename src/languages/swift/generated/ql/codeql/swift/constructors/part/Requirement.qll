// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `Requirement` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `Requirement`. */
predicate constructRequirement(Raw::Requirement id) { any() }
