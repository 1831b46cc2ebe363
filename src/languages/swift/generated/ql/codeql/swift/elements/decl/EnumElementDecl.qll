// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `EnumElementDecl`. */

private import codeql.swift.generated.classes.decl.EnumElementDecl

/** One case of an enumeration. Its parameters are its associated values. */
class EnumElementDecl extends Generated::EnumElementDecl { }
