// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `IsExpr` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `IsExpr`. */
predicate constructIsExpr(Raw::IsExpr id) { any() }
