// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `LambdaExpr` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `LambdaExpr`. */
predicate constructLambdaExpr(Raw::LambdaExpr id) { any() }
