// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `Binding` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `Binding`. */
predicate constructBinding(Raw::Binding id) { any() }
