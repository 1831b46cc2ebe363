// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Handler`. */

private import codeql.python.generated.classes.part.Handler

/** An `except` or `except*` clause. */
class Handler extends Generated::Handler { }
