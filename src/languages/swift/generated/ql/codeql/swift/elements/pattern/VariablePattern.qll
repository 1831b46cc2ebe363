// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `VariablePattern`. */

private import codeql.swift.generated.classes.pattern.VariablePattern

/** A name that is being declared. */
class VariablePattern extends Generated::VariablePattern { }
