// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `EnumCaseDecl`. */

private import codeql.swift.generated.classes.decl.EnumCaseDecl

/** A `case` in an enumeration. */
class EnumCaseDecl extends Generated::EnumCaseDecl { }
