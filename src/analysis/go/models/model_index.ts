import { type Effect, effectsOf, type Model } from "../../flow/models/model.ts";
import type { Spec } from "../../flow/models/spec.ts";
import { cellPattern } from "../../source/cell_pattern.ts";
import { type Contents, fieldKey } from "../contents.ts";
import type * as go from "../generated/elements.ts";

/** What is looked up. The owner is empty for a function, and `?` for a method whose type is not known. */
export type Member = Pick<go.Symbol, "packagePath" | "owner" | "name">;

/** A row's package, type and name may have `*` for any text and `|` between alternatives. */
interface Row {
  readonly model: Model;
  readonly namespace: RegExp;
  readonly type: RegExp;
  readonly name: RegExp;
}

/** Finds the models of Go's functions, methods and fields. */
export class ModelIndex {
  readonly #rows: readonly Row[];
  readonly #byPackage = new Map<string, Row[]>();
  readonly #effects = new Map<string, Effect[]>();

  constructor(models: readonly Model[], private readonly contents: Contents) {
    this.#rows = models.map((model) => {
      const [namespace, type, name] = [withoutVersion(model.namespace), model.type, model.name].map(cellPattern);
      return { model, namespace, type, name };
    });
  }

  /** Rows for the package `*` are guesses, which yield to any other row and to a body in the sources. */
  effectsOf({ packagePath, owner, name }: Member, hasBody: boolean): readonly Effect[] {
    const key = `${packagePath} ${owner} ${name} ${hasBody}`;
    if (!this.#effects.has(key)) {
      const models = this.#inPackage(withoutVersion(packagePath)).filter((row) => {
        return row.name.test(name) && (owner === "?" ? row.model.type !== "" : row.type.test(owner));
      }).map(({ model }) => model);
      const exact = models.filter(({ namespace }) => namespace !== "*");
      const effects = effectsOf(exact.length > 0 || hasBody ? exact : models);
      this.#effects.set(key, effects.map((effect) => this.#withOurFields(effect)));
    }
    return this.#effects.get(key)!;
  }

  #inPackage(path: string): Row[] {
    if (!this.#byPackage.has(path)) this.#byPackage.set(path, this.#rows.filter((row) => row.namespace.test(path)));
    return this.#byPackage.get(path)!;
  }

  /** `Field[net/url.URL.Path]` is the content of every field called `Path`. */
  #withOurFields(effect: Effect): Effect {
    const renamed = (spec: Spec) =>
      spec.map((token) => {
        if (token.kind !== "Field") return token;
        const name = token.name.replace(/^.*\./, "");
        this.contents.fieldNamed(name);
        return { ...token, name: fieldKey(name) };
      });
    return {
      ...effect,
      ..."input" in effect && { input: renamed(effect.input) },
      ..."output" in effect && { output: renamed(effect.output) },
    };
  }
}

function withoutVersion(path: string): string {
  return path.replace(/[./]v\d+(?=\/|\||$)/g, "");
}
