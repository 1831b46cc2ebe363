// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `WildcardPattern`. */

private import codeql.swift.generated.classes.pattern.WildcardPattern

/** `_` */
class WildcardPattern extends Generated::WildcardPattern { }
