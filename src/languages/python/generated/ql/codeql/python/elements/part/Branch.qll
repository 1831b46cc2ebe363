// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Branch`. */

private import codeql.python.generated.classes.part.Branch

/** An `if` or `elif`, with its block. */
class Branch extends Generated::Branch { }
