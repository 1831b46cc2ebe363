// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `WithItem`. */

private import codeql.python.generated.classes.part.WithItem

/** `manager as target` in a `with` statement. */
class WithItem extends Generated::WithItem { }
