/**
 * The order in which Kotlin looks for a name. Candidates come in levels of equal priority, and the first level that has
 * an applicable one ends the search. A level's rank is the same whether functions or variables are sought.
 */
import { ownType } from "../../../jvm/model/substitution.ts";
import type { ClassSymbol, TypeAliasSymbol } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import { classBehind } from "../../symbols/file_scope.ts";
import type { Scope } from "../../symbols/scope.ts";
import type { Checker } from "../checker.ts";
import { BodyScope } from "./body_scope.ts";
import {
  type Candidate,
  constructorCandidates,
  memberCandidates,
  plainCandidate,
  type Receiver,
  withExtension,
} from "./candidate.ts";
import { type Imported, importedCandidates, staticCandidates, topLevelCandidates } from "./imports.ts";
import type { MemberKind } from "./members.ts";
import { hasTrait, Trait } from "./traits.ts";

/** A package or a class that is named before a dot. */
export interface Qualifier {
  readonly kind: "Qualifier";
  readonly target: string | ClassSymbol | TypeAliasSymbol;
  readonly start: number;
  readonly end: number;
}

/** The object that a class's name stands for as a value: itself or its companion. */
export function objectBehind({ target }: Qualifier): ClassSymbol | undefined {
  const symbol = typeof target === "string" ? undefined : classBehind(target);
  return symbol?.classKind === "object" ? symbol : symbol?.companion;
}

/** Returns true to end the search. */
export type LevelVisitor = (candidates: readonly Candidate[], rank: number) => boolean;

/** The only names for which the standard library puts an extension before members. */
const MAY_HIDE_MEMBERS = new Set(["forEach", "addSuppressed"]);

export class Tower {
  #rank = 0;
  #imported: readonly Imported[] | undefined;
  #localFunctions: (readonly Candidate[])[] | undefined;
  /** The members of each surrounding, found once although each implicit receiver asks for them again. */
  readonly #surrounding: (readonly Candidate[])[] = [];

  constructor(
    readonly checker: Checker,
    readonly kind: MemberKind,
    readonly name: string,
    readonly visit: LevelVisitor,
    /** Levels of this rank and beyond are not searched. */
    readonly limit = Infinity,
  ) {}

  search(receiver: Receiver | Qualifier | undefined): void {
    if (!receiver) this.#searchUnqualified();
    else if ("target" in receiver) this.#searchQualified(receiver);
    else this.#searchOn(receiver, undefined);
  }

  #level(candidates: readonly Candidate[]): boolean {
    return this.#rank++ >= this.limit || candidates.length > 0 && this.visit(candidates, this.#rank - 1);
  }

  #plainLevel(candidates: readonly Candidate[]): boolean {
    return this.#level(candidates.length === 0 ? NONE : candidates.filter(({ symbol }) => !symbol.receiver));
  }

  #extensionLevel(candidates: readonly Candidate[], receiver: Receiver): boolean {
    if (candidates.length === 0) return this.#level(NONE);
    return this.#level(candidates.filter(({ symbol }) => symbol.receiver).map((c) => withExtension(c, receiver)));
  }

  /** Local declarations come before all members. They share rank 0 with local variables, which the caller finds. */
  #searchUnqualified(): void {
    for (const level of this.#locals()) {
      if (this.#plainLevel(level)) return;
      this.#rank = 0;
    }
    this.#rank = 1;
    const { surroundings } = this.checker.scope;
    for (let i = 0; i < surroundings.length; i++) {
      const surrounding = surroundings[i], members = this.#membersAround(i);
      if (surrounding.kind === "class") {
        if (this.#level(members)) return;
      } else if (this.#searchOn(this.checker.implicitReceiver(surrounding), members)) return;
    }
    for (const level of this.#imports()) if (this.#level(level.plain)) return;
  }

  #searchQualified(qualifier: Qualifier): void {
    const { target } = qualifier, { kind, name } = this, { file } = this.checker.scope;
    if (typeof target === "string") {
      const classifier = kind === "function" ? file.classifierIn(target, name) : undefined;
      const constructors = classifier ? constructorCandidates(classifier) : NONE;
      this.#plainLevel([...topLevelCandidates(target, file, kind, name), ...constructors]);
      return;
    }
    const symbol = classBehind(target), instance = objectBehind(qualifier);
    if (symbol && this.#level(staticCandidates(symbol, kind, name)) || !instance) return;
    const { start, end } = qualifier, type = ownType(instance);
    this.#searchOn({ type, value: { kind: "Object", start, end, type, symbol: instance } }, undefined);
  }

  #searchOn(receiver: Receiver, members: readonly Candidate[] | undefined): boolean {
    if (MAY_HIDE_MEMBERS.has(this.name)) {
      const hiding = this.#imports().flatMap((level) => level.extensions).filter(({ symbol }) =>
        hasTrait(symbol, Trait.HidesMembers)
      );
      if (this.#extensionLevel(hiding, receiver)) return true;
    }
    if (this.#plainLevel(members ?? memberCandidates(receiver, this.kind, this.name, this.checker.builtins))) {
      return true;
    }
    if (receiver.value.kind === "Super") return false;
    const rank = this.#rank;
    for (const level of this.#locals()) {
      if (this.#extensionLevel(level, receiver)) return true;
      this.#rank = rank;
    }
    this.#rank = rank + 1;
    const { surroundings } = this.checker.scope;
    for (let i = 0; i < surroundings.length; i++) {
      if (surroundings[i].kind === "receiver" && this.#extensionLevel(this.#membersAround(i), receiver)) return true;
    }
    for (const level of this.#imports()) if (this.#extensionLevel(level.extensions, receiver)) return true;
    return false;
  }

  #membersAround(index: number): readonly Candidate[] {
    const { checker, kind, name } = this, surrounding = checker.scope.surroundings[index];
    return this.#surrounding[index] ??= surrounding.kind === "class"
      ? staticCandidates(surrounding, kind, name)
      : memberCandidates(checker.implicitReceiver(surrounding), kind, name, checker.builtins);
  }

  #imports(): readonly Imported[] {
    return this.#imported ??= importedCandidates(this.checker.scope.file, this.kind, this.name, this.checker.builtins);
  }

  #locals(): readonly (readonly Candidate[])[] {
    if (this.kind === "variable") return NONE;
    if (this.#localFunctions) return this.#localFunctions;
    const levels: Candidate[][] = this.#localFunctions = [];
    for (let scope: Scope | undefined = this.checker.scope; scope; scope = scope.parent) {
      if (!(scope instanceof BodyScope) || scope.functions.length + scope.classifiers.length === 0) continue;
      const level = scope.functions.filter(({ name }) => name === this.name).map((symbol) => plainCandidate(symbol));
      for (const classifier of scope.classifiers) {
        if (classifier.name === this.name && classifier.kind !== "typeParameter") {
          level.push(...constructorCandidates(classifier));
        }
      }
      if (level.length > 0) levels.push(level);
    }
    return levels;
  }
}
