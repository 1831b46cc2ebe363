// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `PrecedenceGroupDecl`. */

private import codeql.swift.generated.classes.decl.PrecedenceGroupDecl

/** A `precedencegroup`. */
class PrecedenceGroupDecl extends Generated::PrecedenceGroupDecl { }
