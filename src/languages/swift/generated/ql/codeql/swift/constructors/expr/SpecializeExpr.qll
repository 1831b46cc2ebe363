// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `SpecializeExpr` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `SpecializeExpr`. */
predicate constructSpecializeExpr(Raw::SpecializeExpr id) { any() }
