// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `PrecedenceGroupDecl` exist. */

private import codeql.swift.generated.Raw

/** Holds if `id` gives an instance of `PrecedenceGroupDecl`. */
predicate constructPrecedenceGroupDecl(Raw::PrecedenceGroupDecl id) { any() }
