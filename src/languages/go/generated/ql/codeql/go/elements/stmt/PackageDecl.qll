// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PackageDecl`. */

private import codeql.go.generated.classes.stmt.PackageDecl

/** The `package` clause. */
class PackageDecl extends Generated::PackageDecl { }
