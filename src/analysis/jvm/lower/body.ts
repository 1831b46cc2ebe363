import type { CodeBuilder } from "../../flow/ir/code_builder.ts";
import type { Label } from "../../flow/ir/control_flow.ts";
import type { Value, Variable } from "../../flow/ir/instructions.ts";
import type { CodeBase } from "../database/code_base.ts";
import type { Callable } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import type { Project } from "./project.ts";

/** A statement that `break`, `continue` or `yield` may name. */
export interface JumpTarget {
  readonly names: readonly string[];
  readonly after: Label;
  /** Of a loop. */
  readonly next?: Label;
  /** Of a `switch` expression. */
  readonly result?: Variable;
  /** Whether only its name leads to it, as for a labelled block. */
  readonly needsName?: boolean;
}

/** One function while it is lowered. */
export interface Body extends CodeBase {
  readonly project: Project;
  readonly code: CodeBuilder;
  readonly callable: Callable;
  /** The known values of a `$default`'s mask parameters. */
  readonly masks: ReadonlyMap<number, number>;
  /** The kinds of sink that its results are. */
  readonly resultSinks: readonly string[];
  readonly jumpTargets: JumpTarget[];
  /** An operand that was evaluated ahead of its expression, and its value. */
  readonly ready: Map<Node, Value>;
  depth: number;
}
