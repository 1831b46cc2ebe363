// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Part`. */

private import codeql.swift.generated.classes.part.Part

/** A node that is no declaration, statement, expression or pattern. */
class Part extends Generated::Part { }
