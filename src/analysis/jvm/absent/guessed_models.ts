/** Finds the models of a call whose callee is not in the database, from its receiver, its name and the imports. */
import { type Effect, effectsOf, type Model } from "../../flow/models/model.ts";
import { simpleName } from "../database/members.ts";
import type { ModelIndex } from "../models/model_index.ts";
import {
  frameworkOf,
  isCommonplace,
  isNamedFor,
  isSeldomUnknown,
  mayBeMemberOf,
  type Surroundings,
} from "./evidence.ts";
import { type GuessedType, type ImplicitReceiver, isImported } from "./guessed_types.ts";
import type { Outline } from "./outline.ts";

/** What is known of such a call. */
export interface UnknownCall extends Surroundings {
  readonly name: string;
  readonly arity: number;
  readonly isConstructor: boolean;
  readonly hasReceiver: boolean;
  /** That of the written receiver, or the class that a static member or constructor is called on. */
  readonly owner: GuessedType | undefined;
  readonly implicitReceivers: readonly ImplicitReceiver[];
}

/** The likeliest models, and how the call's operands line up with their positions. */
export interface Guess {
  readonly effects: readonly Effect[];
  /** For an `extension`, the receiver is argument 0. */
  readonly shape: "member" | "extension" | "function" | "constructor";
  /** The variable that holds a receiver that is not written, or 0. */
  readonly implicit: number;
}

const DEFAULT_IMPORTS = ["kotlin", "kotlin.collections", "kotlin.io", "kotlin.text", "kotlin.sequences", "java.lang"];

/** Tries what the receivers' types have, then what is imported, and last what a framework in use has by that name. */
export function guessModels(index: ModelIndex, outline: Outline, call: UnknownCall): Guess | undefined {
  const { name, owner, imports, hasReceiver, implicitReceivers } = call;
  const models = index.named(name);
  const guess = (shape: Guess["shape"], test: (model: Model) => boolean, implicit = 0): Guess | undefined => {
    const found = byArity(models.filter(test), call.arity + Number(shape === "extension"));
    return found.length > 0 ? { effects: effectsOf(found), shape, implicit } : undefined;
  };
  const isVisible = ({ namespace }: Model) =>
    DEFAULT_IMPORTS.includes(namespace) || isImported(namespace, name, imports);
  const isTopLevel = (model: Model) => model.type.endsWith("Kt") && isVisible(model);
  const isMember = (model: Model) => !model.type.endsWith("Kt") && simpleName(model.type) !== name;
  const receiversOf = (model: Model) => outline.receiversOf(model);
  const on = ({ ancestors }: GuessedType, variable = 0) =>
    guess(
      "member",
      (model) => isMember(model) && ancestors.has(classOf(model).replace(/\$Companion$/, "")),
      variable,
    ) ??
      guess(
        "extension",
        (model) => isTopLevel(model) && receiversOf(model)?.some((type) => ancestors.has(type)) === true,
        variable,
      );
  const isCreated = (model: Model) => simpleName(model.type) === name;

  const created = guess(
    "constructor",
    (model) =>
      isCreated(model) &&
      (call.isConstructor ? owner?.ancestors.has(classOf(model)) === true : !hasReceiver && isVisible(model)),
  );
  if (created || call.isConstructor) return created;
  // `+"text"` extends a string, but belongs to the block that it is in.
  if (name === "unaryPlus") {
    return guess("extension", (model) => implicitReceivers[0]?.type.ancestors.has(classOf(model)));
  }
  const typed = owner ? on(owner) : undefined;
  const implied = hasReceiver
    ? undefined
    : implicitReceivers.values().map(({ type, variable }) => on(type, variable)).find(Boolean);
  if (typed ?? implied) return typed ?? implied;

  const isOpen = !hasReceiver || owner === undefined || owner.unseen.length > 0;
  const mayExtend = (type: string) =>
    type === "java.lang.Object" ||
    isOpen && !isSeldomUnknown(type) && (!isCommonplace(name) || isNamedFor(type, call.receiverName));
  const isExtension = (model: Model) =>
    receiversOf(model)?.some(mayExtend) ?? (hasReceiver || !namesFirstArgument(model));
  const unseen = owner?.unseen.map(frameworkOf) ?? [];
  // Where the receiver's class is known by name, a variable's name is no evidence for a commonplace member.
  const mayInherit = (model: Model) =>
    model.subtypes && unseen.includes(frameworkOf(classOf(model))) ||
    !(owner && isCommonplace(name)) && mayBeMemberOf(classOf(model), name, call);
  return guess("extension", (model) => isTopLevel(model) && isExtension(model)) ??
    guess("function", (model) => !hasReceiver && isTopLevel(model) && !receiversOf(model)?.length) ??
    guess(
      "member",
      (model) =>
        isOpen && isMember(model) &&
        mayInherit(model),
    );
}

/** The effects on the parameters of a method that may override one of an absent library. */
export function guessOverridden(index: ModelIndex, name: string, owner: () => GuessedType | undefined): Effect[] {
  return effectsOf(
    index.named(name).filter((model) =>
      model.subtypes && model.effects.some((effect) => "output" in effect && effect.output[0]?.kind === "Parameter") &&
      (owner()?.ancestors.has(classOf(model)) ||
        !isCommonplace(name) && owner()?.unseen.map(frameworkOf).includes(frameworkOf(classOf(model))))
    ),
  );
}

function classOf({ namespace, type }: Model): string {
  return `${namespace}.${type}`;
}

/** A user's row does not say whether a function is an extension. One that is about argument 0 is taken not to be. */
function namesFirstArgument({ effects }: Model): boolean {
  return effects.some((effect) =>
    ["input" in effect && effect.input[0], "output" in effect && effect.output[0]].some((token) =>
      token && token.kind === "Argument" && token.index === 0
    )
  );
}

/** The overloads that take exactly so many arguments, or else those that may have defaults or a `vararg`. */
function byArity(models: readonly Model[], arity: number): Model[] {
  const exact = models.filter(({ signature }) => signature?.length === arity);
  return models.filter(({ signature }) =>
    !signature ||
    (exact.length > 0 ? signature.length === arity : signature.length > arity || signature.at(-1)?.endsWith("[]"))
  );
}
