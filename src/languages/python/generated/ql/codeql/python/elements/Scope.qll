// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Scope`. */

private import codeql.python.generated.classes.Scope

/** Something that has variables of its own. */
class Scope extends Generated::Scope { }
