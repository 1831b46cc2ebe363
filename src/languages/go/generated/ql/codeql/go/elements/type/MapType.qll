// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `MapType`. */

private import codeql.go.generated.classes.type.MapType

/** A map type. */
class MapType extends Generated::MapType { }
