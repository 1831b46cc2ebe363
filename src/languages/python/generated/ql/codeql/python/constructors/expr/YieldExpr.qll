// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `YieldExpr` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `YieldExpr`. */
predicate constructYieldExpr(Raw::YieldExpr id) { any() }
