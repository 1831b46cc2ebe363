// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ActorDecl`. */

private import codeql.swift.generated.classes.decl.ActorDecl

/** An `actor`. */
class ActorDecl extends Generated::ActorDecl { }
