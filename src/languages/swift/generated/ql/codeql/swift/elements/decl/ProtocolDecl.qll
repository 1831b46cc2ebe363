// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ProtocolDecl`. */

private import codeql.swift.generated.classes.decl.ProtocolDecl

/** A `protocol`. */
class ProtocolDecl extends Generated::ProtocolDecl { }
