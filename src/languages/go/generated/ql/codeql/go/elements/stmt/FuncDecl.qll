// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `FuncDecl`. */

private import codeql.go.generated.classes.stmt.FuncDecl

/** A function or method declaration. */
class FuncDecl extends Generated::FuncDecl { }
