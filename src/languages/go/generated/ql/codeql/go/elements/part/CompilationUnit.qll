// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `CompilationUnit`. */

private import codeql.go.generated.classes.part.CompilationUnit

/** The code of one file. */
class CompilationUnit extends Generated::CompilationUnit { }
