// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `VarDecl`. */

private import codeql.go.generated.classes.stmt.VarDecl

/** A `var` declaration. */
class VarDecl extends Generated::VarDecl { }
