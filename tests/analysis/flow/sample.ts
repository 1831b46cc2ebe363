/** Programs that are built by hand, as a front end would. */
import { findFlows } from "../../../src/analysis/flow/find_flows.ts";
import type { CodeBuilder } from "../../../src/analysis/flow/ir/code_builder.ts";
import { NO_VALUE, type Value } from "../../../src/analysis/flow/ir/instructions.ts";
import { type Parameter, Program } from "../../../src/analysis/flow/ir/program.ts";
import type { FlowRule } from "../../../src/analysis/flow/rule.ts";

export const RULE: FlowRule = { id: "r", sourceKinds: ["in"], sinkKinds: ["out"] };
/** A site that no test looks at. */
export const SITE = 1000;

/** A program whose sites are line numbers. */
export class Sample {
  readonly program = new Program((line) => ({ file: "f", line, column: 1, endLine: line, endColumn: 1 }));

  define(build: (code: CodeBuilder, ...args: Value[]) => void, ...declared: Partial<Parameter>[]): number {
    const id = this.program.declareFunction();
    const parameters = declared.map((more) => ({
      variable: this.program.newVariable(),
      name: "p",
      site: SITE,
      ...more,
    }));
    this.program.define(
      id,
      { name: `f${id}`, parameters },
      (code) => build(code, ...parameters.map(({ variable }) => code.read(variable, SITE))),
    );
    return id;
  }

  field(name: string, isShown = false, inherits = false): number {
    return this.program.content(name, () => ({ name, isShown, inherits }));
  }

  reached(): number[] {
    return findFlows(this.program, [RULE]).flows.map(({ steps }) => steps.at(-1)!.place.line);
  }
}

export const source = (code: CodeBuilder, line = SITE) => code.source("in", "source", line);
export const sink = (code: CodeBuilder, line: number, value: Value) => code.sink(value, "out", "sink", line);
export const call = (code: CodeBuilder, target: number, args: Value[], names?: (string | undefined)[]) =>
  code.call({ name: "f", targets: [target], receiver: NO_VALUE, args, names, site: SITE });
