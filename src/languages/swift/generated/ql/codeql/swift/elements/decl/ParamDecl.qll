// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `ParamDecl`. */

private import codeql.swift.generated.classes.decl.ParamDecl

/** A parameter. `$0`, `newValue` and `oldValue` are declared where their closure or accessor is. */
class ParamDecl extends Generated::ParamDecl { }
