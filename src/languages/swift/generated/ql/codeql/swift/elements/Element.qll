// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Element`. */

private import codeql.swift.generated.classes.Element

/** Anything that the database holds. */
class Element extends Generated::Element { }
