// generated stub from trapline codegen; delete this line to edit the file
/** INTERNAL: Do not use. Decides which instances of `ImportedName` exist. */

private import codeql.python.generated.Raw

/** Holds if `id` gives an instance of `ImportedName`. */
predicate constructImportedName(Raw::ImportedName id) { any() }
