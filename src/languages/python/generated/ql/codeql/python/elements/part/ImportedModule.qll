// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImportedModule`. */

private import codeql.python.generated.classes.part.ImportedModule

/** `a.b` or `a.b as c` in an `import` statement. */
class ImportedModule extends Generated::ImportedModule { }
