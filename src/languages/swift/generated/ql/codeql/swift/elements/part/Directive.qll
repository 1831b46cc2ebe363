// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Directive`. */

private import codeql.swift.generated.classes.part.Directive

/** A line such as `#if DEBUG` or `#warning("…")`. The code of every branch is extracted. */
class Directive extends Generated::Directive { }
