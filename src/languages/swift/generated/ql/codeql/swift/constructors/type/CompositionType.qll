// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `CompositionType` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `CompositionType`. */
predicate constructCompositionType(Raw::CompositionType id) { any() }
