// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `CaseClause` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `CaseClause`. */
predicate constructCaseClause(Raw::CaseClause id) { any() }
