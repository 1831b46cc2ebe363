// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `SubscriptDecl`. */

private import codeql.swift.generated.classes.decl.SubscriptDecl

/** A subscript. */
class SubscriptDecl extends Generated::SubscriptDecl { }
