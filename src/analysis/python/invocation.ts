/** Calls in one form, whether they are written out or handed to a thread, a pool or `map`. */
import type * as py from "./generated/elements.ts";
import { allKnown, type Expr, lastName } from "./syntax.ts";

/** An argument. One that is `spread` passes the items of its value; `item` passes any one of them. */
export interface Arg {
  readonly value: Expr;
  readonly keyword?: string;
  readonly mode?: "spread" | "spread named" | "item";
}

/** What is called, and with what. */
export interface Invocation {
  readonly callee: Expr;
  readonly args: readonly Arg[];
}

/** The position of the function, for calls that pass it the arguments which follow. */
const FORWARDERS = new Map([
  ...["submit", "to_thread", "partial", "call_soon", "add_task", "spawn"].map((name) => [name, 0] as const),
  ...["run_in_executor", "call_later"].map((name) => [name, 1] as const),
]);
/** The same for calls that take the arguments as one tuple. */
const STARTERS = new Map([["Thread", 1], ["Process", 1], ["Timer", 1], ["apply_async", 0], ["start_new_thread", 0]]);

/** A call as it is written. */
export function invocationOf(call: py.CallExpr): Invocation {
  const args = allKnown(call.arguments).flatMap(({ keyword, value }): Arg[] => {
    return value.is === "StarredExpr" ? spread(value.value, value.operator === "**") : [{ keyword, value }];
  });
  return { callee: call.callee, args };
}

/** The call that a library makes on behalf of this one, if it is of that kind. */
export function forwardedBy({ callee, args }: Invocation): Invocation | undefined {
  const name = lastName(callee);
  const position = FORWARDERS.get(name) ?? STARTERS.get(name) ?? (name === "map" ? 0 : undefined);
  if (position === undefined) return undefined;
  const target = argumentAt(args, position, "target", "function", "func");
  if (target === undefined || !/^(Name|Attribute|Lambda)Expr$/.test(target.value.is)) return undefined;
  const rest = args.slice(position + 1);
  if (name === "map") return { callee: target.value, args: rest.map(({ value }) => ({ value, mode: "item" })) };
  if (FORWARDERS.has(name)) return { callee: target.value, args: rest };
  const [positional, named] = [argumentAt(args, position + 1, "args"), argumentAt(args, -1, "kwargs", "kwds")];
  return {
    callee: target.value,
    args: [...positional ? spread(positional.value, false) : [], ...named ? spread(named.value, true) : []],
  };
}

/** The argument at a position, or else the one with any of these keywords. */
export function argumentAt<A extends Arg>(args: readonly A[], position: number, ...keywords: string[]): A | undefined {
  const positional = args[position];
  if (positional !== undefined && positional.keyword === undefined && positional.mode !== "spread named") {
    return positional;
  }
  return args.find(({ keyword }) => keyword !== undefined && keywords.includes(keyword));
}

/** A display that is spread stands for its own items. */
function spread(value: Expr, isNamed: boolean): Arg[] {
  if (value.is === "SequenceExpr" && value.elements.every(({ is }) => is !== "StarredExpr")) {
    return value.elements.map((element) => ({ value: element }));
  }
  const items = value.is === "DictExpr" ? allKnown(value.items) : undefined;
  const named = items?.flatMap(({ key, value }) => key?.is === "StringLiteral" ? [{ keyword: key.value, value }] : []);
  return named && named.length === items!.length ? named : [{ value, mode: isNamed ? "spread named" : "spread" }];
}
