import type { CodeBuilder } from "../../flow/ir/code_builder.ts";
import type { Label } from "../../flow/ir/control_flow.ts";
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { namesConcealedValue } from "../../rules/secret_names.ts";
import type * as py from "../generated/elements.ts";
import type { Meaning } from "../meaning/meaning.ts";
import { type Expr, known } from "../syntax.ts";
import { isGlobal } from "./globals.ts";
import type { Project } from "./project.ts";
import { CONCEALED, isMask } from "./secrets.ts";
import { TestedPaths } from "./tested_paths.ts";

/** The function, or the top level of a module, that is being lowered. */
export class Body {
  readonly loops: { readonly next: Label; readonly after: Label }[] = [];
  readonly tested = new TestedPaths();
  /** At the top level of a module: the index of the statement in hand. */
  statement: number | undefined;
  /** In a generator: the object that gathers what it yields. */
  generator = NO_VALUE;
  /** Locals that are sometimes masked. Their name makes a secret of what else is assigned, and not of each read. */
  readonly #masked = new Set<py.Variable>();
  #depth = 0;

  constructor(
    readonly project: Project,
    readonly code: CodeBuilder,
    readonly module: py.Module,
    readonly callable?: py.Callable,
  ) {}

  meaningsOf(expr: Expr): readonly Meaning[] {
    return this.project.base.meanings.of(expr);
  }

  /** Makes a scope's variables this function's own. */
  declare(scope: py.Scope): void {
    const { base, program } = this.project;
    for (const variable of base.meanings.classes.variablesOf(scope).values()) {
      this.code.declare(variable.id, variable.name);
      if (!base.assignedTo(variable).some(isMask)) continue;
      this.#masked.add(variable);
      program.variableNames.delete(variable.id);
    }
  }

  read(variable: py.Variable, site: Site): Value {
    if (!isGlobal(variable)) return this.code.read(variable.id, site);
    return this.code.loadGlobal(this.project.globals.toRead(variable, this.module), site);
  }

  /** `written` is the expression that gave the value, if there is one. */
  write(target: py.Variable | py.UnspecifiedElement | undefined, given: Value, site: Site, written?: Expr): void {
    const variable = known(target);
    if (variable === undefined) return;
    this.tested.forget(variable);
    const value = namesConcealedValue(variable.name) ? this.code.barrier(given, CONCEALED, site) : given;
    if (this.#masked.has(variable) && !isMask(written)) this.code.nameResult(value, variable.name, site);
    if (!isGlobal(variable)) return this.code.write(variable.id, value, site);
    const statement = variable.scope === this.module ? this.statement : undefined;
    for (const content of this.project.globals.toWrite(variable, statement)) {
      this.code.storeGlobal(content, value, site);
    }
  }

  /** Builds nested code, unless it is nested so deeply that the stack could overflow. */
  nested(build: () => Value | void): Value {
    if (this.project.program.limits.isPast("nesting", this.#depth + 1)) return NO_VALUE;
    this.#depth++;
    const value = build();
    this.#depth--;
    return value ?? NO_VALUE;
  }

  /** Builds the alternatives of a choice, and gives the value of whichever runs. */
  oneOf(alternatives: readonly (() => Value)[], site: Site, condition?: Value): Value {
    if (alternatives.length === 1) return alternatives[0]();
    const { code } = this;
    const [result, after] = [code.temporary(), code.label()];
    const labels = alternatives.map(() => code.label());
    if (condition === undefined) code.jump(...labels);
    else code.branch(condition, labels[0], labels[1]);
    alternatives.forEach((build, index) => {
      code.place(labels[index]);
      code.write(result, build(), site);
      code.jump(after);
    });
    code.place(after);
    return code.read(result, site);
  }
}
