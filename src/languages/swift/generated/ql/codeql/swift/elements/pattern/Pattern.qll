// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Pattern`. */

private import codeql.swift.generated.classes.pattern.Pattern

/** A pattern. */
class Pattern extends Generated::Pattern { }
