/** Provides the class `File`. */

private import codeql.LANG.generated.classes.File

/** A source file. */
class File extends Generated::File {
  /** Gets the name of this file, without its folders. */
  string getBaseName() { result = this.getName().regexpCapture(".*/([^/]*)", 1) }

  /** Holds if `path` is this file's, and the range is the empty one that stands for a whole file. */
  predicate hasLocationInfo(string path, int startLine, int startColumn, int endLine, int endColumn) {
    path = this.getName() and startLine = 0 and startColumn = 0 and endLine = 0 and endColumn = 0
  }

  override string toStringImpl() { result = this.getBaseName() }
}
