/** Finds the models of a call whose callee is not in the database, from its name and its file's imports. */
import { type Effect, effectsOf, type Model } from "../../flow/models/model.ts";
import type { Type } from "../database/types.ts";
import type { ModelIndex } from "./model_index.ts";

/** What is known of such a call. */
export interface UnknownCall {
  readonly name: string;
  readonly arity: number;
  /** The qualified name of the class that it is made on, with dots, if that is known. */
  readonly owner: string | undefined;
  /** The static type of its receiver, or of `this` if none is written. */
  readonly receiverType: Type;
  /** Whether the owner's members are all known, so that it cannot have inherited the callee from an unseen class. */
  readonly isOwnerLoaded: boolean;
  readonly hasReceiver: boolean;
  readonly isConstructor: boolean;
  readonly imports: readonly string[];
}

/** The likeliest models, and how the call's operands line up with their positions. */
export interface Guess {
  readonly effects: readonly Effect[];
  /** For an `extension`, the receiver is argument 0. */
  readonly shape: "member" | "extension" | "function" | "constructor";
}

const DEFAULT_IMPORTS = ["kotlin", "kotlin.collections", "kotlin.io", "kotlin.text", "kotlin.sequences", "java.lang"];
/** Too many classes have these for the name to say which is meant. */
const COMMONPLACE = new Set(
  `get set add put remove contains invoke apply run call of from create build builder parse read write load open close
  append toString valueOf next iterator getValue setValue getName getKey getId getType getMessage find format map
  update delete insert save copy start send plus`.split(/\s+/),
);
/** Their second segment names an organisation with many unrelated libraries. */
const UMBRELLAS = /^(com\.(google|squareup|fasterxml|github|sun)|org\.(apache|jetbrains|eclipse)|io\.github)\./;

/** Tries the owner's members, then constructors and top-level functions that are imported, then the framework. */
export function guessModels(index: ModelIndex, call: UnknownCall): Guess | undefined {
  const { name, owner, imports, hasReceiver } = call;
  const models = index.named(name);
  if (models.length === 0) return undefined;
  const isImported = ({ namespace }: Model) =>
    DEFAULT_IMPORTS.includes(namespace) || imports.includes(`${namespace}.*`) ||
    imports.includes(`${namespace}.${name}`);
  const guess = (shape: Guess["shape"], test: (model: Model) => boolean) => {
    const found = byArity(models.filter(test), call.arity + Number(shape === "extension"));
    return found.length > 0 ? { effects: effectsOf(found), shape } : undefined;
  };
  const isOwners = (model: Model) =>
    owner !== undefined &&
    [owner, `${owner}.Companion`].includes(`${model.namespace}.${model.type.replaceAll("$", ".")}`);
  if (call.isConstructor) return guess("constructor", isOwners);

  const isTopLevel = (model: Model) => model.type.endsWith("Kt") && isImported(model);
  const frameworks = call.isOwnerLoaded
    ? []
    : [...owner ? [owner] : [], ...COMMONPLACE.has(name) ? [] : imports].map(frameworkOf);
  return guess("member", (model) => isOwners(model) || index.isOn(model, call.receiverType)) ??
    guess("constructor", (model) => !hasReceiver && model.type === name && isImported(model)) ??
    guess(hasReceiver || takesReceiver(models.filter(isTopLevel)) ? "extension" : "function", isTopLevel) ??
    guess(
      "member",
      (model) =>
        model.type !== name && !model.type.endsWith("Kt") && frameworks.includes(frameworkOf(`${model.namespace}.`)),
    );
}

/** The packages of the JDK count for nothing: they are always loaded, and their members' names are everywhere. */
function frameworkOf(name: string): string | undefined {
  if (/^(kotlin|java\.(lang|util|io|nio|net))\./.test(name)) return name.endsWith(".") ? "" : undefined;
  const segments = /^(android|androidx|okhttp3|retrofit2)\./.test(name) ? 1 : UMBRELLAS.test(name) ? 3 : 2;
  return name.split(".").slice(0, segments).join(".");
}

/** Whether a top-level function that is called with no receiver has an implicit one. Nothing says so outright. */
function takesReceiver(models: readonly Model[]): boolean {
  const namesFirst = (effect: Effect) =>
    ["input" in effect && effect.input[0], "output" in effect && effect.output[0]].some((token) =>
      token && token.kind === "Argument" && token.index === 0
    );
  return !models.some(({ effects }) => effects.some(namesFirst));
}

/** The overloads that take exactly so many arguments, or else those that may have defaults or a `vararg`. */
function byArity(models: readonly Model[], arity: number): Model[] {
  const exact = models.filter(({ signature }) => signature?.length === arity);
  return models.filter(({ signature }) =>
    !signature ||
    (exact.length > 0 ? signature.length === arity : signature.length > arity || signature.at(-1)?.endsWith("[]"))
  );
}
