// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `StarPattern`. */

private import codeql.python.generated.classes.pattern.StarPattern

/** `*target` or `**target`, which takes the rest of a sequence or mapping. */
class StarPattern extends Generated::StarPattern { }
