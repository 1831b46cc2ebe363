/** Lowers statements. A `TypeRepr` is never visited, so control does not pass through one. */
import type { Label } from "../../flow/ir/control_flow.ts";
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import type * as swift from "../generated/elements.ts";
import { allKnown, type Expr, type Item, known, typeOf, variablesOf } from "../syntax.ts";
import { type Body, type JumpTargets, nested } from "./body.ts";
import { elementOf, valueOf } from "./expressions.ts";
import { lowerCallable } from "./functions.ts";
import { bind, lowerConditions } from "./patterns.ts";
import { copied, initialise } from "./places.ts";

/** Takes the value of a branch of an `if` or `switch` expression, or of a body that is one expression. */
export type Yield = (value: Value, site: Site) => void;

/** Lowers a block, which gives a value if it is one expression. */
export function lowerValuedBlock(body: Body, block: swift.BlockStmt | swift.UnspecifiedElement, give?: Yield): void {
  const items = known(block)?.items ?? [];
  lowerItems(
    body,
    items,
    items.length === 1 || items[0]?.is === "Directive" && items.at(-1)!.is === "Directive" ? give : undefined,
  );
}

/** Lowers statements in order. */
export function lowerItems(body: Body, items: readonly Item[], give?: Yield): void {
  const { code } = body;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (item.is === "DeferStmt") {
      const rest = items.slice(at + 1);
      return nested(
        body,
        undefined,
        () => code.attempt({ body: () => lowerItems(body, rest), finalizer: () => lowerValuedBlock(body, item.body) }),
      );
    }
    if (item.is === "Directive" && item.keyword === "if") at = lowerConfigurations(body, items, at, give);
    else nested(body, undefined, () => lowerItem(body, item, give));
  }
}

/** Any one branch of an `#if` may be compiled. Gives the position of its `#endif`. */
function lowerConfigurations(body: Body, items: readonly Item[], start: number, give?: Yield): number {
  const branches: Item[][] = [[]];
  let [at, depth, hasElse] = [start + 1, 0, false];
  for (; at < items.length; at++) {
    const item = items[at];
    const keyword = item.is === "Directive" ? item.keyword : "";
    if (keyword === "endif" && depth-- === 0) break;
    if (keyword === "if") depth++;
    if (depth > 0 || !keyword.startsWith("else")) branches.at(-1)!.push(item);
    else branches.push([]);
    hasElse ||= depth === 0 && keyword === "else";
  }
  const { code } = body;
  const [labels, after] = [branches.map(() => code.label()), code.label()];
  code.jump(...labels, ...hasElse ? [] : [after]);
  branches.forEach((branch, index) => {
    code.place(labels[index]);
    nested(body, undefined, () => lowerItems(body, branch, branch.length === 1 ? give : undefined));
    code.jump(after);
  });
  code.place(after);
  return at;
}

/** The `inout` parameters go back to the caller as further results. */
export function lowerReturn({ code, callable }: Body, value: Value, site: Site): void {
  const inouts = allKnown(callable?.params ?? []).filter(({ modifiers }) => modifiers.includes("inout"));
  code.return([value, ...inouts.map(({ id }) => code.read(id, site))], site);
}

/** Lowers one statement, declaration or expression. */
export function lowerItem(body: Body, item: Item, give?: Yield): void {
  const { code } = body;
  switch (item.is) {
    case "BindingDecl":
      return allKnown(item.bindings).forEach((binding) => lowerBinding(body, binding));
    case "FuncDecl":
      if (body.lowering.declarations.homes.has(item)) return;
      lowerCallable(body, item, { name: item.name });
      return void code.allocate(body.lowering.functionType(item), item.id);
    case "BlockStmt":
      return lowerValuedBlock(body, item, give);
    case "IfStmt":
      return leavable(body, item, (after) => lowerIf(body, item, after, give));
    case "GuardStmt": {
      const [failed, after] = [code.label(), code.label()];
      lowerConditions(body, item.conditions, failed);
      code.jump(after);
      code.place(failed);
      lowerValuedBlock(body, item.body);
      // Its body may not fall through, though it may end in a function that is not known to stop.
      code.jump();
      return code.place(after);
    }
    case "WhileStmt":
    case "RepeatStmt":
    case "ForStmt":
      return lowerLoop(body, item);
    case "SwitchStmt":
      return lowerSwitch(body, item, give);
    case "DoStmt":
      return leavable(body, item, () => lowerDo(body, item));
    case "ReturnStmt":
    case "YieldStmt":
      return lowerReturn(body, item.value ? valueOf(body, item.value) : NO_VALUE, item.id);
    case "ThrowStmt":
      return code.throw(valueOf(body, item.value), item.id);
    case "JumpStmt": {
      const keyword = item.keyword as "break" | "continue" | "fallthrough";
      const target = body.jumps.findLast((each) =>
        item.targetLabel ? each.label === item.targetLabel : each.takesBreak && each[keyword]
      )?.[keyword];
      return target && code.jump(target);
    }
  }
  if (!item.is.endsWith("Expr") && !item.is.endsWith("Literal")) return;
  const value = valueOf(body, item as Expr);
  give?.(value, item.id);
}

/** Lowers one pattern of a `let` or `var`, or one capture. */
export function lowerBinding(body: Body, binding: swift.Binding): void {
  const { initializer, pattern } = binding;
  const [variable] = variablesOf(pattern);
  const isLocal = !body.lowering.declarations.homes.has(variable);
  if (isLocal) {
    for (const each of allKnown(binding.accessors)) lowerCallable(body, each, { name: variable?.name ?? "" });
  }
  if (pattern.is === "VariablePattern" && variable) return initialise(body, variable);
  bind(body, pattern, initializer ? copied(body, initializer) : NO_VALUE);
}

function within(body: Body, targets: JumpTargets, lower: () => void): void {
  body.jumps.push(targets);
  lower();
  body.jumps.pop();
}

function leavable(body: Body, { label }: swift.Stmt, lower: (after: Label) => void): void {
  const after = body.code.label();
  within(body, { label, takesBreak: false, break: after }, () => lower(after));
  body.code.place(after);
}

function lowerIf(body: Body, first: swift.IfStmt, after: Label, give?: Yield): void {
  const { code } = body;
  let next: Item | undefined = first;
  for (; next?.is === "IfStmt"; next = next.alternative) {
    const otherwise = code.label();
    lowerConditions(body, next.conditions, otherwise);
    lowerValuedBlock(body, next.body, give);
    code.jump(after);
    code.place(otherwise);
  }
  if (next) lowerItem(body, next, give);
}

function lowerLoop(body: Body, loop: swift.WhileStmt | swift.RepeatStmt | swift.ForStmt): void {
  const { code } = body;
  const sequence = loop.is === "ForStmt" ? valueOf(body, loop.sequence) : NO_VALUE;
  const [head, next, after] = [code.label(), code.label(), code.label()];
  code.place(head);
  if (loop.is === "WhileStmt") lowerConditions(body, loop.conditions, after);
  if (loop.is === "ForStmt") {
    const turn = code.label();
    code.jump(turn, after);
    code.place(turn);
    bind(body, loop.pattern, elementOf(body, sequence, typeOf(loop.sequence), loop.sequence.id));
    lowerConditions(body, loop.filter ? [loop.filter] : [], next);
  }
  within(
    body,
    { label: loop.label, takesBreak: true, break: after, continue: next },
    () => lowerValuedBlock(body, loop.body),
  );
  code.place(next);
  if (loop.is === "RepeatStmt") lowerConditions(body, loop.conditions, after);
  code.jump(head);
  code.place(after);
}

function lowerMatch(body: Body, clause: swift.CaseClause, subject: Value): void {
  const { code } = body;
  // Each of several patterns declares the same names, and the body refers to the last one's.
  const last = clause.patterns.slice(-1).flatMap(variablesOf);
  const values = new Map<string, Value[]>(last.map(({ name }) => [name, []]));
  for (const pattern of clause.patterns) {
    bind(body, pattern, subject);
    for (const { id, name } of variablesOf(pattern)) values.get(name)?.push(code.read(id, id));
  }
  if (clause.patterns.length > 1) {
    for (const { id, name } of last) code.write(id, code.merge(values.get(name)!, id), id);
  }
  const error = known(clause.errorVariable);
  if (error) code.write(code.declare(error.id, error.name), subject, error.id);
  for (const filter of clause.filters) valueOf(body, filter);
}

function lowerSwitch(body: Body, { subject, clauses: written, label }: swift.SwitchStmt, give?: Yield): void {
  const { code } = body;
  const value = valueOf(body, subject);
  const clauses = allKnown(written);
  const [tests, bodies, after] = [clauses.map(() => code.label()), clauses.map(() => code.label()), code.label()];
  code.jump(...clauses.length > 0 ? tests : [after]);
  clauses.forEach((clause, index) => {
    code.place(tests[index]);
    lowerMatch(body, clause, value);
    code.place(bodies[index]);
    const targets = { label, takesBreak: true, break: after, fallthrough: bodies[index + 1] };
    within(body, targets, () => lowerValuedBlock(body, clause.body, give));
    code.jump(after);
  });
  code.place(after);
}

function lowerDo(body: Body, statement: swift.DoStmt): void {
  const clauses = allKnown(statement.clauses);
  body.code.attempt({
    body: () => lowerValuedBlock(body, statement.body),
    catches: clauses.map((clause) => (error: Value) => {
      lowerMatch(body, clause, error);
      lowerValuedBlock(body, clause.body);
    }),
    catchesAll: clauses.some(({ patterns }) => patterns.length === 0),
  });
}
