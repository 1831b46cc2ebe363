// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ImportedName`. */

private import codeql.python.generated.classes.part.ImportedName

/** `x` or `x as y` in a `from` statement, or one of the names that its `*` stands for. */
class ImportedName extends Generated::ImportedName { }
