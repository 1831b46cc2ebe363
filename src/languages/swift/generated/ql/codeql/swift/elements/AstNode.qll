// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `AstNode`. */

private import codeql.swift.generated.classes.AstNode

/** A node of a syntax tree. */
class AstNode extends Generated::AstNode { }
