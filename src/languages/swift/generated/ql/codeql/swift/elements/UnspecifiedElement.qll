// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `UnspecifiedElement`. */

private import codeql.swift.generated.classes.UnspecifiedElement

/**
 * Code that could not be translated. It may stand wherever an element is expected, and a diagnostic says why.
 */
class UnspecifiedElement extends Generated::UnspecifiedElement { }
