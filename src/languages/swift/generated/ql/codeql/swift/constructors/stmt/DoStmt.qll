// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `DoStmt` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `DoStmt`. */
predicate constructDoStmt(Raw::DoStmt id) { any() }
