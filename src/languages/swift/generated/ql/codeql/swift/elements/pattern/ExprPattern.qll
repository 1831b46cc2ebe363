// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ExprPattern`. */

private import codeql.swift.generated.classes.pattern.ExprPattern

/** An expression that is matched with `~=`. */
class ExprPattern extends Generated::ExprPattern { }
