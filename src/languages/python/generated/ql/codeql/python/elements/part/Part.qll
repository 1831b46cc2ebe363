// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Part`. */

private import codeql.python.generated.classes.part.Part

/** A piece of a statement or expression that is neither itself. */
class Part extends Generated::Part { }
