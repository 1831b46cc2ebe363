// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeParameter`. */

private import codeql.python.generated.classes.part.TypeParameter

/** A type parameter, such as `T` in `def f[T]()`. */
class TypeParameter extends Generated::TypeParameter { }
