// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PatternCondition`. */

private import codeql.swift.generated.classes.part.PatternCondition

/**
 * `let x = value` or `case pattern = value` as a condition. In `if let x`, the value is the outer `x`.
 */
class PatternCondition extends Generated::PatternCondition { }
