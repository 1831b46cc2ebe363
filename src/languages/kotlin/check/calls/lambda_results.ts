/** What a lambda or an anonymous function returns: its last expression, and every `return` aimed at it. */
import type { FunctionSymbol, SourceSpan } from "../../../jvm/model/symbols.ts";
import type { Type } from "../../../jvm/model/types.ts";
import type * as syntax from "../../syntax/ast.ts";
import { isUnit, neverCompletes } from "../builtins.ts";
import { type Checker, type Expectation, Use } from "../checker.ts";
import { checkExpression } from "../expressions/expression.ts";
import { adoptLiteralType } from "../expressions/literals.ts";
import { checkBlock, checkStatement, isExpression } from "../expressions/statements.ts";
import type { AgendaItem } from "../inference/agenda.ts";
import { isOpen, resolved, variableOf } from "../inference/type_variable.ts";
import type { Block, Expr, Stmt } from "../tree.ts";

export class LambdaResults {
  readonly type: Type;
  readonly #values: Expr[] = [];
  /** What results left open, kept from the statements around them, which complete all that is above their marks. */
  readonly #parked: AgendaItem[] = [];
  #returnsUnit: boolean;
  #last: Expr | undefined;

  constructor(readonly checker: Checker, readonly symbol: FunctionSymbol, expected: Type | undefined) {
    const known = expected && resolved(expected);
    this.type = !known || known.kind === "unknown" ? checker.agenda.newVariable().type : known;
    this.#returnsUnit = isUnit(this.type) || (variableOf(this.type)?.upper.some(isUnit) ?? false);
  }

  checkReturned(syntax: syntax.Expression | undefined): Expr | undefined {
    if (!syntax) return void (this.#returnsUnit = true);
    const { checker, type } = this, { mark } = checker.agenda;
    const expectation: Expectation = isOpen(type) ? Use.Argument : type;
    const value = checkExpression(checker, syntax, expectation);
    if (expectation === Use.Argument) checker.require(value.type, type);
    this.#parked.push(...checker.agenda.detach(mark));
    this.#values.push(value);
    return value;
  }

  checkLambdaBody({ start, end }: SourceSpan, leading: readonly Stmt[], written: readonly syntax.Statement[]): Block {
    const { checker } = this, statements = [...leading], last = written.at(-1);
    for (const statement of written) {
      const isResult = statement === last && !this.#returnsUnit && isExpression(statement);
      statements.push(isResult ? this.#last = this.checkReturned(statement)! : checkStatement(checker, statement));
    }
    return this.#close({ kind: "Block", start, end, type: checker.builtins.unit, statements }, !this.#last);
  }

  checkFunctionBody(declaration: syntax.FunctionDecl): Block {
    const { body } = declaration;
    if (body?.kind !== "Block") {
      return this.checkLambdaBody(body ?? declaration, [], body && body.kind !== "DeferredBlock" ? [body] : []);
    }
    return this.#close(checkBlock(this.checker, body, Use.Statement), !declaration.returnType);
  }

  #close(body: Block, returnsUnit: boolean): Block {
    const { checker } = this;
    if ((returnsUnit || this.#returnsUnit) && isOpen(this.type)) checker.require(checker.builtins.unit, this.type);
    for (const item of this.#parked) checker.agenda.add(item);
    return body;
  }

  /** Makes the last expression an explicit `return`, now that it is known whether its value is used. */
  finish(body: Block, result: Type): void {
    for (const value of this.#values) adoptLiteralType(this.checker, value, result);
    const value = this.#last, statements = body.statements as Stmt[];
    if (!value || statements.at(-1) !== value || isUnit(result) || neverCompletes(value.type)) return;
    const { start, end } = value, type = this.checker.builtins.nothing;
    statements[statements.length - 1] = { kind: "Return", start, end, type, target: this.symbol, value };
  }
}
