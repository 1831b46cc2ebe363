// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `KeyPathComponent`. */

private import codeql.swift.generated.classes.part.KeyPathComponent

/** One step of a key path. */
class KeyPathComponent extends Generated::KeyPathComponent { }
