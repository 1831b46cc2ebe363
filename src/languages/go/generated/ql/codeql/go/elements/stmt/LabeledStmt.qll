// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `LabeledStmt`. */

private import codeql.go.generated.classes.stmt.LabeledStmt

/** `label: stmt` */
class LabeledStmt extends Generated::LabeledStmt { }
