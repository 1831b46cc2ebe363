// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `UnspecifiedElement` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `UnspecifiedElement`. */
predicate constructUnspecifiedElement(Raw::UnspecifiedElement id) { any() }
