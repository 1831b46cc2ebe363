// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `KeywordPattern`. */

private import codeql.python.generated.classes.pattern.KeywordPattern

/** `name=pattern` in a class pattern. */
class KeywordPattern extends Generated::KeywordPattern { }
