// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `MatchCase` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `MatchCase`. */
predicate constructMatchCase(Raw::MatchCase id) { any() }
