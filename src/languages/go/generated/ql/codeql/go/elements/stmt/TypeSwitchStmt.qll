// generated stub from trapline codegen; delete this line to edit the file
/** Provides the class `TypeSwitchStmt`. */

private import codeql.go.generated.classes.stmt.TypeSwitchStmt

/**
 * `switch alias := operand.(type)`. The alias is one variable, whose uses have the type of their clause.
 */
class TypeSwitchStmt extends Generated::TypeSwitchStmt { }
