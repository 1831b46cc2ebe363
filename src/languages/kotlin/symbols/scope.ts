/** Lexical scopes, as a chain from a declaration out to its file. */
import { ownType } from "../../jvm/model/substitution.ts";
import type { ClassSymbol, ParameterSymbol, TypeAliasSymbol, TypeParameterSymbol } from "../../jvm/model/symbols.ts";
import { NONE, type Type } from "../../jvm/model/types.ts";
import type { FileScope } from "./file_scope.ts";

export type Classifier = ClassSymbol | TypeAliasSymbol | TypeParameterSymbol;

/** A value whose members can be named without it: `this` of a class or an extension, or a companion in sight. */
export interface ImplicitReceiver {
  readonly kind: "receiver";
  readonly source: ClassSymbol | ParameterSymbol;
  readonly type: Type;
  /** The name after `this@`. Absent for an object seen from outside its body. */
  readonly label: string | undefined;
}

/** A place where a simple name is looked for: among a receiver's members, or a class's static members. */
export type Surrounding = ImplicitReceiver | ClassSymbol;

export interface ScopeContents {
  readonly classifiers?: readonly Classifier[];
  readonly receiver?: ImplicitReceiver;
  /** The class whose nested classes, statics and companion, with those of its superclasses, come into sight. */
  readonly staticsOf?: ClassSymbol;
}

export class Scope {
  classifiers: readonly Classifier[];
  readonly receiver: ImplicitReceiver | undefined;
  readonly staticsOf: ClassSymbol | undefined;
  #surroundings: readonly Surrounding[] | undefined;

  constructor(readonly file: FileScope, readonly parent: Scope | undefined, contents: ScopeContents = {}) {
    this.classifiers = contents.classifiers ?? NONE;
    this.receiver = contents.receiver;
    this.staticsOf = contents.staticsOf;
  }

  with(contents: ScopeContents): Scope {
    return new Scope(this.file, this, contents);
  }

  withTypeParameters(parameters: readonly TypeParameterSymbol[]): Scope {
    return parameters.length === 0 ? this : this.with({ classifiers: parameters });
  }

  findClassifier(name: string): Classifier | undefined {
    // deno-lint-ignore no-this-alias
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      for (const classifier of scope.classifiers) if (classifier.name === name) return classifier;
      if (!scope.staticsOf) continue;
      for (let owner: ClassSymbol | undefined = scope.staticsOf; owner; owner = superclassOf(owner)) {
        const nested = owner.nested(name) ?? owner.companion?.nested(name);
        if (nested && (owner === scope.staticsOf || nested.visibility !== "private")) return nested;
      }
    }
    return this.file.findClassifier(name);
  }

  /** Innermost first. */
  get surroundings(): readonly Surrounding[] {
    return this.#surroundings ??= this.#findSurroundings();
  }

  #findSurroundings(): readonly Surrounding[] {
    const outer = this.parent?.surroundings ?? NONE;
    if (!this.receiver && !this.staticsOf) return outer;
    const own: Surrounding[] = this.receiver ? [this.receiver] : [];
    for (let owner = this.staticsOf; owner; owner = superclassOf(owner)) {
      own.push(owner);
      if (owner.companion) own.push(objectReceiver(owner.companion), owner.companion);
    }
    return [...own, ...outer];
  }
}

export function objectReceiver(symbol: ClassSymbol): ImplicitReceiver {
  return { kind: "receiver", source: symbol, type: ownType(symbol), label: undefined };
}

/** The supertype that is a class, unless it is `Any`. */
export function superclassOf(symbol: ClassSymbol): ClassSymbol | undefined {
  for (const { symbol: supertype } of symbol.supertypes) {
    if (supertype.classKind !== "interface" && supertype.id !== "kotlin/Any") return supertype;
  }
  return undefined;
}
