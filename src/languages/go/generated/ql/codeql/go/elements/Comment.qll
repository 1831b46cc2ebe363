// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Comment`. */

private import codeql.go.generated.classes.Comment

/** A comment. */
class Comment extends Generated::Comment { }
