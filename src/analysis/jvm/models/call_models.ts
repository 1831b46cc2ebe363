import { NONE } from "../../flow/ir/shared_lists.ts";
import type { Effect, Summary } from "../../flow/models/model.ts";
import type { CodeBase } from "../database/code_base.ts";
import type { Callable } from "../database/members.ts";
import type { Type } from "../database/types.ts";
import { inferSummaries } from "./inferred_models.ts";
import type { ModelIndex } from "./model_index.ts";

/** Whether an effect says what flows through a call, or that nothing does. */
function describesFlow(effect: Effect): boolean {
  return effect.role === "summary" || effect.role === "neutral" && effect.kind === "summary";
}

/** Whether a person wrote such an effect, so that nothing need be inferred. */
export function settlesFlow(effect: Effect): boolean {
  return describesFlow(effect) && !effect.isGenerated;
}

/** Remembers the effects of bound calls. */
export class CallModels {
  readonly #written = new Map<Type, Map<Callable, readonly Effect[]>>();
  readonly #inferred = new Map<string, readonly Summary[]>();
  readonly #originals = new Map<Callable, Callable | undefined>();

  constructor(private readonly base: CodeBase, private readonly index: ModelIndex) {}

  /** What rows say. */
  written(callable: Callable, receiverType: Type): readonly Effect[] {
    const type = this.base.types.declarationOf(receiverType);
    let known = this.#written.get(type);
    if (!known) this.#written.set(type, known = new Map());
    let effects = known.get(callable);
    if (!effects) {
      const found = this.index.ofCallable(callable, type);
      known.set(callable, effects = found.length === 0 ? NONE : found);
    }
    return effects;
  }

  /**
   * Written effects with those that the signature implies, when function values are passed at these positions. A row
   * that a tool generated often misses flow, and blurs lambdas and elements, so it only adds to a plain signature's.
   */
  completed(written: readonly Effect[], callable: Callable, callbacks: readonly number[]): readonly Effect[] {
    if (written.some(settlesFlow)) return written;
    const key = `${callable.id} ${callbacks}`;
    if (!this.#inferred.has(key)) this.#inferred.set(key, inferSummaries(this.base, callable, callbacks));
    const inferred = this.#inferred.get(key)!;
    const isGeneric = callbacks.length > 0 || inferred.some(({ keepsValue }) => keepsValue);
    return [...isGeneric ? written.filter((effect) => !describesFlow(effect)) : written, ...inferred];
  }

  /** The function that a `$default` fills in the arguments of, if the database has it. */
  originalOf(defaults: Callable): Callable | undefined {
    if (!this.#originals.has(defaults)) {
      const { members } = this.base;
      const name = defaults.name.replace(/\$default$/, "");
      const fits = (callable: Callable) => {
        const first = Number(
          !callable.isConstructor && !members.has(callable.id, "static") && !members.localFunctions.has(callable.id),
        );
        const rest = defaults.signature.slice(first + callable.signature.length, -1);
        return rest.length === Math.ceil(callable.signature.length / 32) && rest.every((type) => type === "int") &&
          callable.signature.every((type, i) => type === defaults.signature[first + i]);
      };
      this.#originals.set(
        defaults,
        members.callablesOf(defaults.owner).find((callable) => callable.name === name && fits(callable)),
      );
    }
    return this.#originals.get(defaults);
  }
}
