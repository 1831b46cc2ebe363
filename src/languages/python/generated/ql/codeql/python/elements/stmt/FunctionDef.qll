// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FunctionDef`. */

private import codeql.python.generated.classes.stmt.FunctionDef

/** A `def`. */
class FunctionDef extends Generated::FunctionDef { }
