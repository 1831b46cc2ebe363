/** Functions, classes and objects declared in a body. They are checked where they stand, to see what is known there. */
import { ownType } from "../../../jvm/model/substitution.ts";
import { SourceAlias } from "../../symbols/source_alias.ts";
import { SourceClass } from "../../symbols/source_class.ts";
import { SourceFunction } from "../../symbols/source_function.ts";
import type { ClassDecl, FunctionDecl, ObjectExpression, TypeAliasDecl } from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import type { BodyScope } from "../lookup/body_scope.ts";
import type { Expr, Stmt } from "../tree.ts";

export function checkLocalFunction(checker: Checker, syntax: FunctionDecl): Stmt {
  const scope = checker.scope as BodyScope, symbol = new SourceFunction(syntax, checker.frame.owner, scope, true);
  scope.functions = [...scope.functions, symbol];
  checker.bodies.checkLocal(checker, symbol);
  return { kind: "LocalFunction", start: syntax.start, end: syntax.end, symbol };
}

export function checkLocalClass(checker: Checker, syntax: ClassDecl): Stmt {
  const { scope } = checker, symbol = new SourceClass(syntax, checker.frame.owner, scope, "local");
  scope.classifiers = [...scope.classifiers, symbol];
  checker.bodies.checkLocal(checker, symbol);
  return { kind: "LocalClass", start: syntax.start, end: syntax.end, symbol };
}

/** An alias leaves nothing in the tree but an empty block. */
export function checkLocalAlias(checker: Checker, syntax: TypeAliasDecl): Stmt {
  const { scope } = checker;
  scope.classifiers = [...scope.classifiers, new SourceAlias(syntax, checker.frame.owner, scope)];
  return { kind: "Block", start: syntax.start, end: syntax.end, type: checker.builtins.unit, statements: [] };
}

export function checkObjectExpression(checker: Checker, { start, end, declaration }: ObjectExpression): Expr {
  const symbol = new SourceClass(declaration, checker.frame.owner, checker.scope, "anonymous");
  checker.bodies.checkLocal(checker, symbol);
  return { kind: "ObjectLiteral", start, end, type: ownType(symbol), symbol };
}
