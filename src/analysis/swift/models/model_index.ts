import { type Effect, effectsOf, type Model } from "../../flow/models/model.ts";
import { cellPattern } from "../../source/cell_pattern.ts";

/** A function, initialiser, method or property, as a call or a read shows it. */
export interface Callee {
  /** An initialiser has its type's. */
  readonly name: string;
  /** Of the receiver and its supertypes. There is one empty name for a free function, and `?` for an unknown type. */
  readonly typeNames: readonly string[];
  /** Of the arguments that are written. */
  readonly labels: readonly string[];
  /** Set for code in the sources, which only the rows for its module describe. */
  readonly module?: string;
}

/** Finds the models of Swift's functions, methods and properties. */
export class ModelIndex {
  readonly #rows: readonly { model: Model; type: RegExp; name: RegExp }[];
  readonly #effects = new Map<string, readonly Effect[]>();

  constructor(models: readonly Model[]) {
    this.#rows = models.map((model) => ({ model, type: cellPattern(model.type), name: cellPattern(model.name) }));
  }

  effectsOf({ name, typeNames, labels, module }: Callee): readonly Effect[] {
    const key = `${name} ${typeNames} ${labels} ${module}`;
    if (!this.#effects.has(key)) {
      const rows = this.#rows.filter(({ model, ...row }) =>
        row.name.test(name) && (module === undefined || module === model.namespace) &&
        typeNames.slice(0, model.subtypes ? undefined : 1).some((each) =>
          each === "" ? model.type === "" : row.type.test(each)
        ) &&
        (model.signature ?? []).every((label) => labels.includes(label))
      );
      this.#effects.set(key, effectsOf(rows.map(({ model }) => model)));
    }
    return this.#effects.get(key)!;
  }
}
