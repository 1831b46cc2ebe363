// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `SelectorExpr` exist. */

private import codeql.go.generated.Raw

/** Holds if `id` gives an instance of `SelectorExpr`. */
predicate constructSelectorExpr(Raw::SelectorExpr id) { any() }
