// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ClassDef`. */

private import codeql.python.generated.classes.stmt.ClassDef

/** A `class`. */
class ClassDef extends Generated::ClassDef { }
