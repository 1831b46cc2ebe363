import type { Id } from "../../../jvm/generated/tags.ts";
import type { ParameterSymbol, PropertySymbol } from "../../../jvm/model/symbols.ts";
import type { JvmMethod, JvmOwner } from "../../../jvm/view/members.ts";
import type { LocalVariable, Placeholder } from "../../check/tree.ts";
import type { FileContext } from "../context.ts";
import type { Body } from "./body.ts";
import { Builtins } from "./builtins.ts";

/** What the bodies of one file share. A tree that is lowered again overwrites its own entries. */
export class FileState {
  readonly builtins: Builtins;
  readonly variables = new Map<LocalVariable | ParameterSymbol | Placeholder, Id<"localscopevariable">>();
  /** The property that stands for each local `by` variable. */
  readonly localProperties = new Map<LocalVariable, PropertySymbol>();
  /** The constructor of each local function's class. */
  readonly constructors = new Map<JvmOwner, JvmMethod>();
  /** The innermost body being lowered. */
  current: Body | undefined;
  /** By label: the statement that holds an expression, or a statement itself. Nodes inherit it from their parent. */
  #statements = new Int32Array(1 << 12);

  constructor(cx: FileContext) {
    this.builtins = new Builtins(cx.program.symbols);
  }

  statementAround(node: Id<"exprparent">): Id<"stmt"> | undefined {
    return node < this.#statements.length && this.#statements[node] > 0
      ? this.#statements[node] as Id<"stmt">
      : undefined;
  }

  setStatementAround(node: Id<"expr" | "stmt">, statement: Id<"stmt">): void {
    if (node >= this.#statements.length) {
      const grown = new Int32Array(node * 2);
      grown.set(this.#statements);
      this.#statements = grown;
    }
    this.#statements[node] = statement;
  }
}

const states = new WeakMap<FileContext, FileState>();

/** The state of the file that `cx` is for, made on first use. */
export function stateOf(cx: FileContext): FileState {
  let state = states.get(cx);
  if (!state) states.set(cx, state = new FileState(cx));
  return state;
}
