// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MappingPattern`. */

private import codeql.python.generated.classes.pattern.MappingPattern

/** `{key: value, **rest}`. */
class MappingPattern extends Generated::MappingPattern { }
