// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Parameter`. */

private import codeql.python.generated.classes.part.Parameter

/** A parameter of a function or lambda. */
class Parameter extends Generated::Parameter { }
