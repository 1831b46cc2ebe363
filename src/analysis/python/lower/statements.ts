import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import type * as py from "../generated/elements.ts";
import { allKnown, type Expr, known, lastName, type Stmt } from "../syntax.ts";
import type { Body } from "./body.ts";
import { callMethods } from "./calls.ts";
import { iterate } from "./collections.ts";
import { condition, expression, operate } from "./expressions.ts";
import { functionValue } from "./functions.ts";
import { check } from "./guards.ts";
import { match } from "./patterns.ts";
import { assign, moduleValue, readMember } from "./places.ts";

/** Lowers a block. */
export function statements(body: Body, block: readonly Stmt[]): void {
  body.nested(() => body.tested.within(() => block.forEach((next) => statement(body, next))));
}

function statement(body: Body, stmt: Stmt): void {
  const { code } = body;
  const site = stmt.id;
  const of = (expr: Expr | undefined) => expression(body, expr);
  switch (stmt.is) {
    case "ExprStmt":
      return void (check(body, stmt.value) || of(stmt.value));
    case "AssignStmt": {
      const value = of(stmt.value);
      return stmt.value && stmt.targets.forEach((target) => assign(body, target, value, stmt.value));
    }
    case "AugmentedAssignStmt":
      return assign(
        body,
        stmt.target,
        operate(body, stmt.operator, [stmt.target, stmt.value], of(stmt.target), of(stmt.value), site),
      );
    case "DeleteStmt":
      return stmt.targets.forEach((target) => assign(body, target, NO_VALUE));
    case "ReturnStmt":
      return code.return([of(stmt.value)], site);
    case "RaiseStmt":
      return code.throw(of(stmt.exception), site);
    case "AssertStmt":
      body.tested.remember(stmt.condition, of);
      code.mayThrow();
      return code.assume(condition(body, stmt.condition), true);
    case "BreakStmt":
    case "ContinueStmt": {
      const loop = body.loops.at(-1);
      return loop && code.jump(stmt.is === "BreakStmt" ? loop.after : loop.next);
    }
    case "IfStmt":
      return branches(body, stmt);
    case "WhileStmt":
      return loop(body, stmt, () => condition(body, stmt.condition));
    case "ForStmt": {
      const iterable = of(stmt.iterable);
      const iterator = code.merge([iterable, callMethods(body, stmt.iterable, iterable, "__iter__", [], site)], site);
      return loop(body, stmt, () => NO_VALUE, () => assign(body, stmt.target, iterate(body, iterator, stmt.target.id)));
    }
    case "TryStmt":
      return attempt(body, stmt);
    case "WithStmt":
      for (const item of allKnown(stmt.items)) enter(body, item);
      // A context manager may swallow an exception.
      if (!allKnown(stmt.items).some(({ manager }) => /^(suppress|raises|assertRaises\w*)$/.test(lastName(manager)))) {
        return statements(body, stmt.statements);
      }
      return code.attempt({ body: () => statements(body, stmt.statements), catches: [() => {}] });
    case "MatchStmt":
      return match(body, stmt);
    case "FunctionDef":
      stmt.decorators.forEach(of);
      return body.write(stmt.variable, functionValue(body, stmt), site);
    case "ClassDef":
      [...stmt.decorators, ...allKnown(stmt.arguments).map(({ value }) => value)].forEach(of);
      statements(body, stmt.statements);
      return body.write(stmt.variable, code.unknown(site), site);
    case "ImportStmt":
      for (const { id, bound, target } of allKnown(stmt.names)) {
        if (bound.is === "Module") body.write(target, moduleValue(body, bound, id), id);
      }
      return;
    case "ImportFromStmt":
      return allKnown(stmt.names).forEach((name) =>
        body.write(name.target, imported(body, known(stmt.imported), name), name.id)
      );
    case "PrintStmt":
      return stmt.values.forEach((value) => code.sink(of(value), "cleartext-logging", "print", value.id));
    case "ExecStmt":
      return void of(stmt.code);
  }
}

function imported(body: Body, from: py.Module | undefined, { id, name, imported }: py.ImportedName): Value {
  const module = known(imported);
  if (module) return moduleValue(body, module, id);
  return from && from.kind !== "external" ? readMember(body, from, name, id) : body.code.unknown(id);
}

function branches(body: Body, { branches, elseStatements }: py.IfStmt): void {
  const { code } = body;
  const after = code.label();
  for (const { condition } of allKnown(branches)) body.tested.remember(condition, (path) => expression(body, path));
  for (const branch of allKnown(branches)) {
    const [taken, next] = [code.label(), code.label()];
    code.branch(condition(body, branch.condition), taken, next);
    code.place(taken);
    statements(body, branch.statements);
    code.jump(after);
    code.place(next);
  }
  statements(body, elseStatements);
  code.place(after);
}

function loop(body: Body, stmt: py.WhileStmt | py.ForStmt, test: () => Value, begin?: () => void): void {
  const { code } = body;
  const [next, round, exhausted, after] = [code.label(), code.label(), code.label(), code.label()];
  body.tested.forget();
  code.place(next);
  code.branch(test(), round, exhausted);
  code.place(round);
  begin?.();
  body.loops.push({ next, after });
  statements(body, stmt.statements);
  body.loops.pop();
  code.jump(next);
  code.place(exhausted);
  statements(body, stmt.elseStatements);
  code.place(after);
}

function attempt(body: Body, stmt: py.TryStmt): void {
  const { code } = body;
  const handlers = allKnown(stmt.handlers);
  const handled = () => {
    const after = code.label();
    code.attempt({
      body: () => statements(body, stmt.statements),
      catches: handlers.map((handler) => (exception) => {
        if (handler.target) assign(body, handler.target, exception);
        statements(body, handler.statements);
        code.jump(after);
      }),
      catchesAll: handlers.some(({ caught }) => caught === undefined || /^(Base)?Exception$/.test(lastName(caught))),
    });
    statements(body, stmt.elseStatements);
    code.place(after);
  };
  if (stmt.finallyStatements.length === 0) handled();
  else code.attempt({ body: handled, finalizer: () => statements(body, stmt.finallyStatements) });
}

function enter(body: Body, { id, manager, target }: py.WithItem): void {
  const { code } = body;
  const value = expression(body, manager);
  const own = code.merge(
    ["__enter__", "__aenter__"].map((name) => callMethods(body, manager, value, name, [], id)),
    id,
  );
  // A generator that `contextmanager` decorates gives what it yields.
  if (target) assign(body, target, own !== NO_VALUE ? own : code.merge([value, code.load(value, ELEMENT, id)], id));
}
