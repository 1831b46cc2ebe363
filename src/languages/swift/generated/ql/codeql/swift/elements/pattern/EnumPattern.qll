// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `EnumPattern`. */

private import codeql.swift.generated.classes.pattern.EnumPattern

/** `.name(a, b)`, perhaps after a type. */
class EnumPattern extends Generated::EnumPattern { }
