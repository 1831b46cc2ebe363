// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImportDecl`. */

private import codeql.swift.generated.classes.decl.ImportDecl

/** An `import`. */
class ImportDecl extends Generated::ImportDecl { }
