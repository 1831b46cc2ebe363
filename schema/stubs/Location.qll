/** Provides the class `Location`. */

private import codeql.LANG.generated.classes.Location

/** A range of a file. Lines and columns count from 1, and both ends are included. */
class Location extends Generated::Location {
  /** Holds if this is the given range of the file at `path`. */
  predicate hasLocationInfo(string path, int startLine, int startColumn, int endLine, int endColumn) {
    path = this.getFile().getName() and
    startLine = this.getStartLine() and
    startColumn = this.getStartColumn() and
    endLine = this.getEndLine() and
    endColumn = this.getEndColumn()
  }

  override string toStringImpl() {
    result = this.getFile().getName() + ":" + this.getStartLine() + ":" + this.getStartColumn()
  }
}
