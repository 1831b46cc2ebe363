// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Locatable`. */

private import codeql.swift.generated.classes.Locatable

/** An element that stands somewhere in a source file. */
class Locatable extends Generated::Locatable { }
