/** The functions, constructors and properties that a file's imports and package give a name to. */
import { ownType } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import type { FileScope, Namespace } from "../../symbols/file_scope.ts";
import { objectReceiver } from "../../symbols/scope.ts";
import type { Builtins } from "../builtins.ts";
import { type Candidate, constructorCandidates, memberCandidates, plainCandidate } from "./candidate.ts";
import { type MemberKind, staticsOf } from "./members.ts";

/** One entry for each level of priority, empty ones included. */
export interface Imported {
  readonly plain: readonly (readonly Candidate[])[];
  readonly extensions: readonly (readonly Candidate[])[];
}

const caches: Record<MemberKind, WeakMap<FileScope, Map<string, Imported>>> = {
  function: new WeakMap(),
  variable: new WeakMap(),
};

export function importedCandidates(file: FileScope, kind: MemberKind, name: string, builtins: Builtins): Imported {
  let byName = caches[kind].get(file);
  if (!byName) caches[kind].set(file, byName = new Map());
  let imported = byName.get(name);
  if (!imported) byName.set(name, imported = collect(file, kind, name, builtins));
  return imported;
}

function collect(file: FileScope, kind: MemberKind, name: string, builtins: Builtins): Imported {
  const classifier = kind === "function" ? file.findClassifier(name) : undefined;
  const levels = file.levels(name).map((level) => {
    const candidates: Candidate[] = [];
    for (const entry of level) {
      candidates.push(...callablesIn(entry.namespace, file, kind, entry.name, builtins));
      const isHere = classifier && file.classifierIn(entry.namespace, entry.name) === classifier;
      if (isHere && !(classifier.flags & Flag.Inner)) candidates.push(...constructorCandidates(classifier));
    }
    return candidates.filter((candidate, i) => candidates.findIndex(({ symbol }) => symbol === candidate.symbol) === i);
  });
  if (file.unit.isScript) levels[1] = [...scriptCandidates(file, kind, name), ...levels[1]];
  return {
    plain: levels.map((level) => level.filter(({ symbol }) => !symbol.receiver)),
    extensions: levels.map((level) => level.filter(({ symbol }) => symbol.receiver)),
  };
}

/** A script's declarations are its own, not its package's. */
function scriptCandidates({ unit: { declared } }: FileScope, kind: MemberKind, name: string): Candidate[] {
  if (kind === "variable") return declared.properties(name).map((symbol) => plainCandidate(symbol));
  return [
    ...declared.functions(name).map((symbol) => plainCandidate(symbol)),
    ...declared.classifiers(name).flatMap(constructorCandidates),
  ];
}

function callablesIn(namespace: Namespace, file: FileScope, kind: MemberKind, name: string, builtins: Builtins) {
  if (typeof namespace === "string") return topLevelCandidates(namespace, file, kind, name);
  if (namespace.classKind !== "object") return staticsOf(namespace, kind, name).map((symbol) => plainCandidate(symbol));
  return memberCandidates({ type: ownType(namespace), value: objectReceiver(namespace) }, kind, name, builtins);
}

export function topLevelCandidates(packageName: string, file: FileScope, kind: MemberKind, name: string) {
  const { symbols } = file;
  const found = kind === "function"
    ? symbols.findFunctions(packageName, name)
    : symbols.findProperties(packageName, name);
  return found.length === 0 ? NONE : found.map((symbol) => plainCandidate(symbol));
}

/** A class's static members and, for a call, the constructors of its nested classes. */
export function staticCandidates(symbol: ClassSymbol, kind: MemberKind, name: string): readonly Candidate[] {
  const statics = staticsOf(symbol, kind, name), nested = kind === "function" ? symbol.nested(name) : undefined;
  if (statics.length === 0 && !nested) return NONE;
  const constructors = nested && !(nested.flags & Flag.Inner) ? constructorCandidates(nested) : NONE;
  return [...statics.map((member) => plainCandidate(member)), ...constructors];
}
