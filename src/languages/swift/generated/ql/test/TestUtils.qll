// generated stub from trapline codegen; delete this line to edit the file
/** Chooses the elements that the generated tests show. */

private import codeql.swift.generated.AllElements as Elements

/** Holds if tests should show `e`. Narrow this to leave out library code. */
predicate toBeTested(Elements::Element e) { any() }
