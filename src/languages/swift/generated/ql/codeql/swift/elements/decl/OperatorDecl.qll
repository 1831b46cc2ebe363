// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `OperatorDecl`. */

private import codeql.swift.generated.classes.decl.OperatorDecl

/** An `operator` declaration. */
class OperatorDecl extends Generated::OperatorDecl { }
