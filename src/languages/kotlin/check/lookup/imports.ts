/** The functions, constructors and properties that a file's imports and package give a name to. */
import { ownType } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import { DEFAULT_IMPORTS, type FileScope, type ImportLevel, type Namespace } from "../../symbols/file_scope.ts";
import type { ModuleSymbols } from "../../symbols/module_symbols.ts";
import { objectReceiver } from "../../symbols/scope.ts";
import type { Builtins } from "../builtins.ts";
import { type Candidate, constructorCandidates, memberCandidates, plainCandidate } from "./candidate.ts";
import { type MemberKind, staticsOf } from "./members.ts";
import { NameCache } from "./name_cache.ts";

/** What one level of priority offers. */
export interface Imported {
  readonly plain: readonly Candidate[];
  readonly extensions: readonly Candidate[];
}

const NOTHING: Imported = { plain: NONE, extensions: NONE };
const ofFiles = { function: new NameCache<FileScope, Imported[]>(), variable: new NameCache<FileScope, Imported[]>() };
const ofDefaultImports = DEFAULT_IMPORTS.map(() => ({
  function: new NameCache<ModuleSymbols, Imported>(),
  variable: new NameCache<ModuleSymbols, Imported>(),
}));

/** One entry for each level, empty ones included. */
export function importedCandidates(file: FileScope, kind: MemberKind, name: string, builtins: Builtins) {
  const byName = ofFiles[kind].of(file);
  let imported = byName.get(name);
  if (!imported) byName.set(name, imported = collect(file, kind, name, builtins));
  return imported;
}

function collect(file: FileScope, kind: MemberKind, name: string, builtins: Builtins): Imported[] {
  const levels = file.levels(name), offers = levels.map((level) => offerOf(level, file, kind, name, builtins));
  const add = (index: number, candidates: readonly Candidate[]) =>
    offers[index] = sorted([...offers[index].plain, ...offers[index].extensions, ...candidates]);
  const classifier = kind === "function" ? file.findClassifier(name) : undefined;
  if (classifier && !(classifier.flags & Flag.Inner)) {
    const index = levels.findIndex((level) =>
      level.some((entry) => file.classifierIn(entry.namespace, entry.name ?? name) === classifier)
    );
    if (index >= 0) add(index, constructorCandidates(classifier));
  }
  if (file.unit.isScript) add(1, scriptCandidates(file, kind, name));
  return offers;
}

/** The default imports offer the same to every file of a module. */
function offerOf(level: ImportLevel, file: FileScope, kind: MemberKind, name: string, builtins: Builtins): Imported {
  if (level.length === 0) return NOTHING;
  const shared = ofDefaultImports[DEFAULT_IMPORTS.indexOf(level)]?.[kind].of(file.symbols);
  let offer = shared?.get(name);
  if (offer) return offer;
  const candidates: Candidate[] = [];
  for (const entry of level) {
    for (const candidate of callablesIn(entry.namespace, file, kind, entry.name ?? name, builtins)) {
      // The same import may be written twice.
      if (shared || !candidates.some(({ symbol }) => symbol === candidate.symbol)) candidates.push(candidate);
    }
  }
  offer = sorted(candidates);
  shared?.set(name, offer);
  return offer;
}

function sorted(candidates: readonly Candidate[]): Imported {
  if (candidates.length === 0) return NOTHING;
  return {
    plain: candidates.filter(({ symbol }) => !symbol.receiver),
    extensions: candidates.filter(({ symbol }) => symbol.receiver),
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
