// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ClassPattern`. */

private import codeql.python.generated.classes.pattern.ClassPattern

/** `Point(0, y=1)`. */
class ClassPattern extends Generated::ClassPattern { }
