// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `Parameter`. */

private import codeql.go.generated.classes.part.Parameter

/**
 * Parameters, results or type parameters that share a type, such as `a, b int`. There may be no names.
 */
class Parameter extends Generated::Parameter { }
