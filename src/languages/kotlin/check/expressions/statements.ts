/** Blocks, and the statements that are not expressions. */
import type * as syntax from "../../syntax/ast.ts";
import { type Checker, type Expectation, Use } from "../checker.ts";
import { BodyScope } from "../lookup/body_scope.ts";
import type { Block, Expr, Stmt } from "../tree.ts";
import { checkAssignment } from "./assignments.ts";
import { checkExpression } from "./expression.ts";
import { checkLocalAlias, checkLocalClass, checkLocalFunction } from "./local_declarations.ts";
import { checkFor, checkWhile } from "./loops.ts";
import { checkDestructuring, checkLocalProperty } from "./variables.ts";

const NOT_EXPRESSIONS = new Set([
  "Class",
  "Function",
  "Property",
  "TypeAlias",
  "Destructuring",
  "Assignment",
  "For",
  "While",
]);

export function isExpression(statement: syntax.Statement): statement is syntax.Expression {
  return !NOT_EXPRESSIONS.has(statement.kind);
}

/** A declaration goes into the current scope, which must be a body's. */
export function checkStatement(checker: Checker, statement: syntax.Statement): Stmt {
  switch (statement.kind) {
    case "Property":
      return checkLocalProperty(checker, statement);
    case "Assignment":
      return checkAssignment(checker, statement);
    case "Destructuring": {
      const value = checkExpression(checker, statement.initializer, Use.Value);
      return checkDestructuring(checker, statement, statement.pattern, value, statement.mutable);
    }
    case "For":
      return checkFor(checker, statement);
    case "While":
      return checkWhile(checker, statement);
    case "Function":
      return checkLocalFunction(checker, statement);
    case "Class":
      return checkLocalClass(checker, statement);
    case "TypeAlias":
      return checkLocalAlias(checker, statement);
    default:
      return checkExpression(checker, statement, Use.Statement);
  }
}

export function checkBlock(checker: Checker, block: syntax.Block, expectation: Expectation): Block {
  return checker.inScope(new BodyScope(checker.scope), () => checkStatements(checker, block, expectation));
}

/** Checks a block in the current scope. */
export function checkStatements(
  checker: Checker,
  { start, end, statements }: syntax.Block,
  expectation: Expectation,
): Block {
  const last = statements.at(-1), wasDead = checker.flow.isDead;
  let value: Expr | undefined;
  const checked = statements.map((statement) =>
    statement === last && expectation !== Use.Statement && isExpression(statement)
      ? value = checkExpression(checker, statement, expectation)
      : checkStatement(checker, statement)
  );
  const type = value?.type ?? (checker.flow.isDead && !wasDead ? checker.builtins.nothing : checker.builtins.unit);
  return checker.agenda.settle({ kind: "Block", start, end, type, statements: checked });
}

export function checkControlBody(checker: Checker, body: syntax.ControlBody, expectation: Expectation): Expr {
  if (body.kind === "Block") return checkBlock(checker, body, expectation);
  if (body.kind === "Assignment") return checkAssignment(checker, body);
  if (isExpression(body)) return checkExpression(checker, body, expectation);
  return checkBlock(checker, { kind: "Block", start: body.start, end: body.end, statements: [body] }, Use.Statement);
}
