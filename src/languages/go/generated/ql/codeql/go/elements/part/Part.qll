// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Part`. */

private import codeql.go.generated.classes.part.Part

/** A node that is neither a statement nor an expression. */
class Part extends Generated::Part { }
