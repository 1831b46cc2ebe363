// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `Diagnostic` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `Diagnostic`. */
predicate constructDiagnostic(Raw::Diagnostic id) { any() }
