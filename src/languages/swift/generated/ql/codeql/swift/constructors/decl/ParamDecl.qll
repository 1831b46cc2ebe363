// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `ParamDecl` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `ParamDecl`. */
predicate constructParamDecl(Raw::ParamDecl id) { any() }
