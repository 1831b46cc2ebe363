/** Finds the models of a member that is declared in the database. */
import { type Effect, effectsOf, type Model } from "../../flow/models/model.ts";
import type { CodeBase } from "../database/code_base.ts";
import { Kind } from "../database/kinds.ts";
import { type Callable, type Field, simpleName } from "../database/members.ts";
import type { Type } from "../database/types.ts";

const NONE: readonly never[] = [];

/** The models for the JVM, by name. */
export class ModelIndex {
  readonly #byName: ReadonlyMap<string, readonly Model[]>;
  readonly #byAnnotation: ReadonlyMap<string, readonly Model[]>;

  constructor(private readonly base: CodeBase, models: readonly Model[]) {
    this.#byName = Map.groupBy(models.filter(({ isAnnotated }) => !isAnnotated), ({ name }) => name);
    this.#byAnnotation = Map.groupBy(models.filter(({ isAnnotated }) => isAnnotated), ({ type }) => type);
  }

  named(name: string): readonly Model[] {
    return this.#byName.get(name) ?? NONE;
  }

  /** A model of the receiver's static type also holds for a method that this type inherits. */
  ofCallable(callable: Callable, receiverType: Type = 0): Effect[] {
    const { types, members } = this.base;
    const matching = this.named(callable.name).filter((model) => {
      const isOwn = isAbout(model, types.classOf(callable.owner));
      const isInherited = !isOwn && !callable.isConstructor &&
        (this.isOn(model, callable.owner) || this.isOn(model, receiverType));
      return (isOwn || isInherited) && fitsSignature(model, callable, isInherited);
    });
    const takesAfterClass = !callable.isConstructor && members.has(callable.id, "public") &&
      !members.generated.has(callable.id);
    const annotated = [callable.id, ...takesAfterClass ? [callable.owner] : []].flatMap((id) =>
      this.#ofAnnotations(id)
    );
    return effectsOf([...matching, ...annotated]);
  }

  /** Only the effects on the field itself. */
  ofField({ id, name, owner }: Field): Effect[] {
    const matching = this.named(name).filter((model) => !model.signature && this.isOn(model, owner));
    return effectsOf([...matching, ...this.#ofAnnotations(id)]).filter(isOnItself);
  }

  /** Only the effects on the parameter itself. */
  ofParameter(parameter: number): Effect[] {
    return effectsOf(this.#ofAnnotations(parameter)).filter(isOnItself);
  }

  /** Whether a model is about a type, or about a supertype and its subtypes. */
  isOn(model: Model, type: Type): boolean {
    const { types } = this.base;
    if (!model.subtypes) return isAbout(model, types.classOf(type));
    return types.ancestorsOf(type).values().some((ancestor) => isAbout(model, types.classOf(ancestor)));
  }

  /** An annotation that is known only by its simple name may come from any package that its file imports whole. */
  #ofAnnotations(declaration: number): readonly Model[] {
    const { syntax, types, unbound } = this.base;
    if (this.#byAnnotation.size === 0) return NONE;
    return syntax.children(declaration, -Infinity).flatMap((node) => {
      const annotation = syntax.kind[node] === Kind.Annotation ? types.classOf(syntax.type[node]) : undefined;
      return this.#byAnnotation.get(annotation?.nestedName ?? "")?.filter(({ namespace }) =>
        namespace === annotation!.packageName ||
        annotation!.packageName === "" && unbound.importsAround(node).includes(`${namespace}.*`)
      ) ?? [];
    });
  }
}

function isAbout({ namespace, type }: Model, candidate: { packageName: string; nestedName: string } | undefined) {
  return type === candidate?.nestedName && namespace === candidate.packageName;
}

/** Where a supertype has a type variable, its signature has `Object` and an override's may have anything. */
function fitsSignature({ signature }: Model, callable: Callable, isInherited: boolean): boolean {
  return !signature || signature.length === callable.signature.length &&
      signature.map(simpleName).every((name, i) => name === callable.signature[i] || isInherited && name === "Object");
}

function isOnItself(effect: Effect): boolean {
  return effect.role === "source" ? effect.output.length === 0 : effect.role === "sink" && effect.input.length === 0;
}
