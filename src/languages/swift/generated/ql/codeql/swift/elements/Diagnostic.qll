// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Diagnostic`. */

private import codeql.swift.generated.classes.Diagnostic

/** A message from the extractor. */
class Diagnostic extends Generated::Diagnostic { }
