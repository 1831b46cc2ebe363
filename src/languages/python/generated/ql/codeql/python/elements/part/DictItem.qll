// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `DictItem`. */

private import codeql.python.generated.classes.part.DictItem

/** `key: value` in a dictionary, or `**value`, which has no key. */
class DictItem extends Generated::DictItem { }
