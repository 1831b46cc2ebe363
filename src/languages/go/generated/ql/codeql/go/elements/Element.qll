// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Element`. */

private import codeql.go.generated.classes.Element

/** Anything that the database holds. */
class Element extends Generated::Element { }
