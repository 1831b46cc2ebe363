// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Binding`. */

private import codeql.swift.generated.classes.part.Binding

/** One pattern of a `let` or `var`, or one entry of a capture list. */
class Binding extends Generated::Binding { }
