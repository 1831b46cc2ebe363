// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SourceUnit`. */

private import codeql.swift.generated.classes.part.SourceUnit

/** The code of one file. */
class SourceUnit extends Generated::SourceUnit { }
