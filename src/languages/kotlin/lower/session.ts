import type { Session, SessionHost, SourceText } from "../../../extract/language.ts";
import type { TrapDomain } from "../../../trap/domain.ts";
import { JvmSession } from "../../jvm/emit/session.ts";
import { emitSourceLocationPrefix } from "../../jvm/generated/emitters.ts";
import { JavaSourceUnit } from "../../jvm/java_source/java_unit.ts";
import { Faults } from "./faults.ts";
import { lowerJavaFile } from "./java_file.ts";
import { lowerKotlinFile } from "./kotlin_file.ts";
import type { Project } from "./project.ts";
import { SourceOutput } from "./source_output.ts";

/** The figures that a session keeps for the run's summary. */
export type Counter = "calls" | "boundCalls" | "javaFiles";

/** Two passes do unless one fault hides another. */
const MAX_PASSES = 8;

/** Extracts a project's sources on one thread. */
export class ProjectSession implements Session {
  readonly #jvm: JvmSession;
  /** What earlier passes over the source in hand have found. */
  #earlier: { readonly path: string; readonly faults: Faults; readonly passes: number } | undefined;

  constructor(private readonly project: Project, private readonly root: string, private readonly host: SessionHost) {
    const units = [...project.units.values()];
    this.#jvm = new JvmSession(project.program.symbols, units, (name, write) => host.writeShared(name, write));
  }

  extract(source: SourceText, trap: TrapDomain): "again" | void {
    const unit = this.project.units.get(source.path);
    if (!unit) throw new Error("it could not be read when the run began");
    emitSourceLocationPrefix(trap, this.root);
    const output = new SourceOutput(source, trap, this.#jvm, this.host);
    if (!(unit instanceof JavaSourceUnit)) return this.#extractKotlin(output);
    lowerJavaFile(output, unit);
    this.host.expose("");
    this.#count("javaFiles", 1);
  }

  #extractKotlin(output: SourceOutput): "again" | void {
    const { path } = output.source;
    const { faults, passes } = this.#earlier?.path === path ? this.#earlier : { faults: new Faults(), passes: 0 };
    const knownFaults = faults.all.length;
    const calls = lowerKotlinFile(output, this.project.program, faults);
    if (faults.all.length > knownFaults) {
      if (passes + 1 === MAX_PASSES) throw new Error(faults.all[0].diagnostic.message);
      this.#earlier = { path, faults, passes: passes + 1 };
      return "again";
    }
    if (faults.all.length === 0) this.host.expose(this.project.program.file(path).inferredSignatures());
    this.#count("calls", calls.all);
    this.#count("boundCalls", calls.bound);
  }

  #count(counter: Counter, amount: number): void {
    this.host.count(counter, amount);
  }
}
