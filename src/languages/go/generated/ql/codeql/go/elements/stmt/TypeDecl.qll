// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeDecl`. */

private import codeql.go.generated.classes.stmt.TypeDecl

/** A `type` declaration. */
class TypeDecl extends Generated::TypeDecl { }
