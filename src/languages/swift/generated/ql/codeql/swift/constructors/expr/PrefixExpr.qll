// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `PrefixExpr` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `PrefixExpr`. */
predicate constructPrefixExpr(Raw::PrefixExpr id) { any() }
