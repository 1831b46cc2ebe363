/** Provides the class `ClassDef`. */

private import codeql.python.generated.classes.stmt.ClassDef

/** A `class`. */
class ClassDef extends Generated::ClassDef {
  override string toStringImpl() { result = "class " + this.getName() }
}
