import { type Effect, effectsOf, type Model } from "../../flow/models/model.ts";
import type { Meaning } from "../meaning/meaning.ts";
import { ALIASES, DJANGO_VIEW, DJANGO_VIEWS, FLASK_GLOBALS } from "./types.ts";

/** A module, function, class or object of a library. A class and its objects are not told apart. */
export interface LibraryObject {
  readonly is: "library";
  /** Such as `flask.Request.args`. */
  readonly path: string;
}

/** What the models say of one function or attribute. */
export interface Behaviour {
  readonly effects: readonly Effect[];
  /** The names of its first parameters, by which keyword arguments find their positions. `a|b` is either. */
  readonly parameters: readonly string[];
}

/** Modules on the way to a class of view. */
const VIEW_MODULE = /^(django|rest_framework)(\.[a-z_]+){0,4}$/;

/** The libraries that models speak of. Whatever cannot lead to a model has no object, which keeps the sets small. */
export class Library {
  readonly #models: Map<string, Model[]>;
  readonly #behaviours = new Map<string, Behaviour>();
  readonly #objects = new Map<string, LibraryObject>();
  readonly #leadingToModels = new Set<string>();
  readonly #withMembers = new Set<string>();

  constructor(models: readonly Model[]) {
    this.#models = Map.groupBy(
      models,
      ({ namespace, type, name }) => [namespace, type, name].filter(Boolean).join("."),
    );
    for (const path of [...this.#models.keys(), ...ALIASES.keys(), ...ALIASES.values()]) {
      const parts = path.replace("()", "").split(".");
      parts.forEach((_, index) => {
        const prefix = parts.slice(0, index + 1).join(".");
        this.#leadingToModels.add(prefix);
        if (index < parts.length - 1) this.#withMembers.add(prefix);
      });
    }
  }

  named(written: string): LibraryObject | undefined {
    const owner = written.slice(0, Math.max(0, written.lastIndexOf(".")));
    const onType = `${ALIASES.get(owner) ?? owner}${written.slice(owner.length)}`;
    const path = ALIASES.get(written) ??
      (this.#leadingToModels.has(written) ? written : DJANGO_VIEWS.test(written) ? DJANGO_VIEW : onType);
    const matters = this.#leadingToModels.has(path) || this.#leadingToModels.has(`${owner}.*`) ||
      VIEW_MODULE.test(path);
    if (!matters) return undefined;
    if (!this.#objects.has(path)) this.#objects.set(path, { is: "library", path });
    return this.#objects.get(path);
  }

  attribute({ path }: LibraryObject, name: string): LibraryObject | undefined {
    return this.named(`${path}.${name}`);
  }

  /** The attributes whose name alone tells what they are. */
  ofAnyReceiver(name: string): LibraryObject | undefined {
    return this.named(`*.${name}`);
  }

  result(callee: LibraryObject): LibraryObject | undefined {
    const type = ALIASES.get(`${callee.path}()`) ?? ALIASES.get(`${anyMember(callee.path)}()`);
    return type !== undefined ? this.named(type) : this.#withMembers.has(callee.path) ? callee : undefined;
  }

  behaviourOf({ path }: LibraryObject): Behaviour {
    let behaviour = this.#behaviours.get(path);
    if (behaviour === undefined) {
      // A constructor's row may also be written as for Java, with the class's name for its own.
      const rows = [path, path + path.slice(path.lastIndexOf("."))].flatMap((key) => this.#models.get(key) ?? []);
      const models = rows.length > 0 ? rows : this.#models.get(anyMember(path)) ?? [];
      const parameters = models.find(({ signature }) => signature)?.signature ?? [];
      this.#behaviours.set(path, behaviour = { effects: effectsOf(models), parameters });
    }
    return behaviour;
  }
}

function anyMember(path: string): string {
  return path.replace(/[^.]*$/, "*");
}

/** Whether this is an object that all modules share, to keep attributes of their own in. */
export function isNamespace(meaning: Meaning): meaning is LibraryObject & { readonly path: typeof FLASK_GLOBALS } {
  return meaning.is === "library" && meaning.path === FLASK_GLOBALS;
}
