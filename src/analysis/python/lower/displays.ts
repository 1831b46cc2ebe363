/** Expressions that make collections. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY, MAP_VALUE } from "../../flow/ir/program.ts";
import type * as py from "../generated/elements.ts";
import { allKnown, type Expr, isLiteral } from "../syntax.ts";
import type { Body } from "./body.ts";
import { addEntries, iterate, keyOf, MAX_INDEX, storeItem } from "./collections.ts";
import { expression } from "./expressions.ts";
import { assign } from "./places.ts";

const INTERPRETER = /(^|[\\/])((ba|z|da|k|c|tc)?sh|cmd|powershell|pwsh|python[\d.]*|perl|ruby|node|su)(\.exe)?$/i;
const RUNS_NEXT = /^(-[a-z]*[ce]|\/[ck]|-command)$/i;

/** `[a, b]`, `(a, b)` or `{a, b}` */
export function sequence(body: Body, { id, kind, elements }: py.SequenceExpr): Value {
  const { code, project: { base, contents } } = body;
  const values = elements.map((element) => valueOf(body, element));
  const made = code.unknown(id);
  let isPlaced = kind !== "set";
  let interpreter: boolean | undefined;
  elements.forEach((element, index) => {
    isPlaced &&= element.is !== "StarredExpr" && index < MAX_INDEX;
    const value = values[index];
    if (value === NO_VALUE) return;
    if (isPlaced) storeItem(body, made, index, value, id, true);
    else code.add(made, ELEMENT, element.is === "StarredExpr" ? iterate(body, value, id) : value, id);
    if (index === 0 && element.is === "StarredExpr") {
      code.add(made, contents.program, code.load(value, contents.program, id), id);
    }
    // `["sh", "-c", script]` runs the script.
    if (!RUNS_NEXT.test(base.textOf(elements[index - 1]) ?? "")) return;
    interpreter ??= elements.some((word) => INTERPRETER.test(base.textOf(word) ?? ""));
    if (interpreter) code.add(made, contents.program, value, id);
  });
  return made;
}

/** `{key: value, **others}` */
export function dictionary(body: Body, { id, items }: py.DictExpr): Value {
  const { code } = body;
  const made = code.unknown(id);
  for (const item of allKnown(items)) {
    if (item.key) code.add(made, MAP_KEY, valueOf(body, item.key), id);
    const value = valueOf(body, item.value);
    if (value === NO_VALUE) continue;
    if (item.key) storeItem(body, made, keyOf(body, item.key), value, id, true);
    else addEntries(body, made, value, id);
  }
  return made;
}

/** A comprehension runs in the function around it, and a generator expression is taken to run at once. */
export function comprehension(body: Body, expr: py.Comprehension): Value {
  const { code } = body;
  body.declare(expr);
  const made = code.unknown(expr.id);
  const head = code.label();
  code.place(head);
  code.maybe(() => {
    for (const { target, iterable, conditions } of allKnown(expr.clauses)) {
      assign(body, target, iterate(body, expression(body, iterable), iterable.id));
      for (const condition of conditions) code.assume(expression(body, condition), true);
    }
    if (expr.key) code.add(made, MAP_KEY, expression(body, expr.key), expr.id);
    code.add(made, expr.key ? MAP_VALUE : ELEMENT, expression(body, expr.element), expr.id);
    code.jump(head);
  });
  return made;
}

/** Tables of literals are common and large, and hold nothing to follow. */
function valueOf(body: Body, expr: Expr): Value {
  return isLiteral(expr) ? NO_VALUE : expression(body, expr);
}
