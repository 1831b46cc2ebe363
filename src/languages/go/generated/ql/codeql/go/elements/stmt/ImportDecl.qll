// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImportDecl`. */

private import codeql.go.generated.classes.stmt.ImportDecl

/** An `import` declaration. */
class ImportDecl extends Generated::ImportDecl { }
