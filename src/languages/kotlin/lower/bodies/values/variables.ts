/** Local variables: declaring and reading them. */
import { emitHasLocation, emitLocalvars, emitLocalvarsKotlinType } from "../../../../jvm/generated/emitters.ts";
import { ExprKind, StmtKind } from "../../../../jvm/generated/kinds.ts";
import type { Id } from "../../../../jvm/generated/tags.ts";
import type { ParameterSymbol, SourceSpan } from "../../../../jvm/model/symbols.ts";
import type {
  Destructuring,
  Expr,
  LocalDeclaration,
  LocalVariable,
  Placeholder,
  VariableRead,
} from "../../../check/tree.ts";
import type { Body, ExprParent, StmtParent } from "../body.ts";
import { asLocalProperty, lowerLocalDelegated } from "../delegates.ts";
import { lowerExprAs } from "../expressions.ts";
import {
  declaration,
  replaced,
  type Replacer,
  type SubjectDeclaration,
  type Supplied,
  supplied,
  type Temporary,
  temporary,
  withOperands,
} from "../nodes.ts";
import { lowerPropertyRead } from "./properties.ts";

const FINAL = ["final"];
const LATEINIT = ["lateinit"];

/** Writes the statement that declares a variable. */
export function lowerLocalDeclaration(
  body: Body,
  local: LocalDeclaration | SubjectDeclaration,
  parent: StmtParent,
  index: number,
): void {
  const { variable } = local;
  if (variable.delegate) return lowerLocalDelegated(body, local, variable.delegate, parent, index);
  const statement = body.stmt(StmtKind.localvariabledeclstmt, parent, index, local);
  declareVariable(body, variable, local.initializer, statement, 1, local);
  if ("subject" in local && local.subject) body.file.variables.set(local.subject, variableLabel(body, variable));
}

/** Writes the variable and the expression that declares it. */
export function declareVariable(
  body: Body,
  variable: LocalVariable | Temporary,
  initializer: Expr | undefined,
  parent: ExprParent,
  index: number,
  span: SourceSpan,
): void {
  const { trap, entities } = body;
  const type = entities.type(variable.type);
  const declarator = body.expr(ExprKind.localvariabledeclexpr, type, parent, index, span);
  const id = trap.fresh<"localvar">();
  emitHasLocation(trap, id, body.location(span));
  body.file.variables.set(variable, id);
  if (initializer) lowerExprAs(body, initializer, variable.type, declarator, 0);
  // Numbered only now, so that the temporaries within the initialiser come first.
  const name = "numbered" in variable && variable.numbered
    ? `tmp${body.temporaryCount++}_${variable.name}`
    : variable.name;
  emitLocalvars(trap, id, name, type.java, declarator);
  emitLocalvarsKotlinType(trap, id, type.kotlin);
  if (!variable.mutable) entities.addModifiers(id, FINAL);
  if (variable.lateinit) entities.addModifiers(id, LATEINIT);
}

/**
 * Declares the entries side by side from `index` on, and gives the next free index. The value gets a variable first,
 * unless it is the pattern's own: a loop's variable or a lambda's parameter.
 */
export function lowerDestructuring(body: Body, pattern: Destructuring, parent: StmtParent, index: number): number {
  const { value, subject, start, end } = pattern;
  if (value.kind === "Variable" && value.variable.name === "<destruct>") {
    body.file.variables.set(subject, variableLabel(body, value.variable));
  } else {
    const whole = temporary("<destruct>", { type: value.type, start, end });
    lowerLocalDeclaration(body, declaration(whole, value, subject), parent, index++);
  }
  for (const entry of pattern.entries) {
    lowerLocalDeclaration(
      body,
      declaration(entry.variable, withSubjectAt(entry.value, entry.variable)),
      parent,
      index++,
    );
  }
  return index;
}

/** Locates the read of the subject in a `when` condition or a destructuring entry, which the source does not show. */
export function withSubjectAt(use: Expr, span: SourceSpan): Expr {
  const moved: Replacer = (operand) => {
    if (operand.kind !== "Placeholder" || operand.role !== "subject") return operand;
    const { type } = operand;
    return supplied(
      type,
      span,
      (body, parent, i) => body.variableAccess(variableLabel(body, operand), type, parent, i, span),
    );
  };
  switch (use.kind) {
    case "Equality":
      return { ...use, left: replaced(use.left, moved) };
    case "TypeTest":
      return { ...use, operand: replaced(use.operand, moved) };
    case "Call":
      return withOperands(use, moved);
    default:
      return use;
  }
}

/** A read of a `by` variable calls its getter. */
export function lowerVariableRead(body: Body, read: VariableRead, parent: ExprParent, index: number): void {
  const { variable } = read;
  const delegated = asLocalProperty(body, read);
  if (delegated) return lowerPropertyRead(body, delegated, parent, index);
  body.variableAccess(variableLabel(body, variable), read.type, parent, index, read);
}

/** A subject reads the variable that holds it. */
export function lowerPlaceholder(body: Body, node: Placeholder | Supplied, parent: ExprParent, index: number): void {
  if ("emit" in node) node.emit(body, parent, index);
  else body.variableAccess(variableLabel(body, node), node.type, parent, index, node);
}

/** The label that the variable got when it was last declared. */
export function variableLabel(
  body: Body,
  variable: LocalVariable | ParameterSymbol | Placeholder,
): Id<"localscopevariable"> {
  const id = body.file.variables.get(variable);
  if (id !== undefined) return id;
  throw new Error(`\`${variable.kind === "Placeholder" ? variable.role : variable.name}\` is used outside its scope`);
}
