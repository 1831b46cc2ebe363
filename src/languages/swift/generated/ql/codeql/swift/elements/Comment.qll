// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Comment`. */

private import codeql.swift.generated.classes.Comment

/** A comment. */
class Comment extends Generated::Comment { }
