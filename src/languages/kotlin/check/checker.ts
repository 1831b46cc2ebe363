/** The state of checking one declaration, with the local declarations inside it. */
import type { FunctionSymbol, Owner, PropertySymbol, SourceSpan } from "../../jvm/model/symbols.ts";
import type { Type } from "../../jvm/model/types.ts";
import type { ImplicitReceiver, Scope } from "../symbols/scope.ts";
import type { Expression } from "../syntax/ast.ts";
import type { Builtins } from "./builtins.ts";
import type { Bodies } from "./declarations/bodies.ts";
import { Flow } from "./flow/flow.ts";
import { type Subject, Subjects } from "./flow/subjects.ts";
import { Agenda } from "./inference/agenda.ts";
import { denotable } from "./inference/capture.ts";
import { Solver } from "./inference/solver.ts";
import { isOpen, resolved } from "./inference/type_variable.ts";
import type { Receiver } from "./lookup/candidate.ts";
import type { Expr, Placeholder } from "./tree.ts";

export const enum Use {
  /** The value is needed, and nothing says what it should be. */
  Value,
  /** An enclosing call will say what it should be, so its type may stay open until then. */
  Argument,
  Statement,
}

/** What the place of an expression says about it. An expected type is a hint: a mismatch is not our error to report. */
export type Expectation = Type | Use;

/** The function, lambda or initialiser that code stands in. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly owner: Owner;
  /** Absent where `return` has nothing to leave. */
  readonly exit?: Exit;
  /** The property that `field` belongs to. */
  readonly property?: PropertySymbol;
}

export interface Exit {
  readonly symbol: FunctionSymbol;
  readonly label: string | undefined;
  /** A bare `return` passes through a lambda. */
  readonly needsLabel: boolean;
  checkResult(value: Expression | undefined): Expr | undefined;
}

export interface Loop {
  readonly parent: Loop | undefined;
  readonly label: string | undefined;
  readonly breaks: Flow[];
}

/** Where in a body the checker is. */
export interface Position {
  readonly scope: Scope;
  readonly frame: Frame;
  readonly flow: Flow;
  readonly loop: Loop | undefined;
}

/** The two ways on from a condition. */
export interface Branches {
  readonly node: Expr;
  readonly whenTrue: Flow;
  readonly whenFalse: Flow;
}

export class Checker {
  readonly solver: Solver;
  readonly agenda: Agenda;
  readonly subjects = new Subjects();
  /** Every assignment so far, so that a lambda or a `try` can tell what it changed. */
  readonly assignments: Subject[] = [];
  flow = Flow.START;
  loop: Loop | undefined = undefined;
  /** The latest `&&`, `||` or `!`, whose branches know more than its tree can tell. */
  lastCondition: Branches | undefined = undefined;
  /** How deeply expressions are being checked inside one another. */
  depth = 0;
  /** The left end of a long chain, checked ahead of the link that holds it. */
  checkedAhead: { readonly syntax: Expression; readonly node: Expr } | undefined = undefined;

  constructor(readonly bodies: Bodies, readonly builtins: Builtins, public scope: Scope, public frame: Frame) {
    this.solver = new Solver(builtins);
    this.agenda = new Agenda(this.solver);
  }

  get position(): Position {
    return { scope: this.scope, frame: this.frame, flow: this.flow, loop: this.loop };
  }

  /** Checks code that runs at some other time. Back here, all that is kept is which variables it assigned. */
  visit<T>(position: Position, work: () => T): T {
    const here = this.position, { solver, assignments } = this, since = assignments.length;
    const { assumed, isLenient } = solver;
    solver.isLenient = false;
    this.#moveTo(position);
    try {
      return work();
    } finally {
      this.#moveTo(here);
      this.flow = this.withoutAssignedSince(since, this.flow);
      solver.assumed = assumed;
      solver.isLenient = isLenient;
    }
  }

  #moveTo({ scope, frame, flow, loop }: Position): void {
    this.scope = scope;
    this.frame = frame;
    this.flow = flow;
    this.loop = loop;
  }

  withoutAssignedSince(count: number, flow: Flow): Flow {
    if (this.assignments.length === count) return flow;
    return [...new Set(this.assignments.slice(count))].reduce((known, subject) => known.assigned(subject), flow);
  }

  inScope<T>(scope: Scope, work: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    const result = work();
    this.scope = outer;
    return result;
  }

  merge(flows: readonly Flow[]): Flow {
    return Flow.merge(this.solver, flows);
  }

  /** The type as it may stand in a finished tree. */
  final(type: Type): Type {
    return denotable(type, this.builtins);
  }

  /** Constrains as far as possible: a smart cast that went unseen should not lose the rest of what a type says. */
  require(sub: Type, sup: Type): void {
    const { solver } = this;
    if (solver.constrain(sub, sup)) return;
    solver.isLenient = true;
    solver.constrain(sub, sup);
    solver.isLenient = false;
  }

  /** Completes what an expression left above the mark, as far as its place allows. */
  conclude<T extends Expr>(mark: number, node: T, expectation: Expectation): T {
    if (this.agenda.mark === mark) return node;
    if (expectation === Use.Argument) {
      this.agenda.completeAsArgument(mark, node.type);
      return node;
    }
    if (typeof expectation === "object" && isOpen(node.type)) this.solver.constrain(node.type, expectation);
    this.agenda.complete(mark);
    return node;
  }

  implicitReceiver(value: ImplicitReceiver): Receiver {
    const subject = this.subjects.existing(value.source);
    const declared = value.source.kind === "parameter" ? resolved(value.source.type) : value.type;
    return { type: subject && this.flow.typeOf(subject) || declared, value };
  }

  /** The node, inside a smart cast if more is known of its value here than its type says. */
  smartCast(node: Expr): Expr {
    const subject = this.subjects.of(node, false), type = subject && this.flow.typeOf(subject);
    if (!type || type === node.type) return node;
    const { start, end } = node;
    return { kind: "Conversion", start, end, type, conversion: "smart-cast", operand: node, method: undefined };
  }

  placeholder(role: Placeholder["role"], { start, end }: SourceSpan, type: Type): Placeholder {
    return this.agenda.settle({ kind: "Placeholder", start, end, type, role });
  }
}
