// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `StmtExpr` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `StmtExpr`. */
predicate constructStmtExpr(Raw::StmtExpr id) { any() }
