// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Decl`. */

private import codeql.go.generated.classes.stmt.Decl

/** A declaration. */
class Decl extends Generated::Decl { }
