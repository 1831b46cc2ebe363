// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ConstDecl`. */

private import codeql.go.generated.classes.stmt.ConstDecl

/** A `const` declaration. */
class ConstDecl extends Generated::ConstDecl { }
