/** Finding the declaration that a use of a name means. */
import { Flag } from "../../../jvm/model/symbols.ts";
import type { Checker } from "../checker.ts";
import { sameType } from "../inference/same_type.ts";
import type { Candidate } from "../lookup/candidate.ts";
import type { MemberKind } from "../lookup/members.ts";

import { Tower } from "../lookup/tower.ts";
import { hasTrait, Trait } from "../lookup/traits.ts";
import type { Reason } from "../tree.ts";
import { type Attempt, attempt } from "./applicability.ts";
import type { CallSite } from "./call_site.ts";
import { isGuessedReceiver, mayBeOverriddenUnseen, mayHaveUnseenNamesake } from "./doubts.ts";
import { narrowByLambdaResult } from "./lambda_overloads.ts";
import { declaredInputs, mostSpecific } from "./specificity.ts";

export interface Selection {
  /** Its constraints are in force. */
  readonly chosen: Attempt | undefined;
  /** Why none was chosen. */
  readonly reason: Reason;
  /** Those that fit, where none could be chosen among them. */
  readonly rivals: readonly Attempt[];
  /** The tower's level at which the search ended. */
  readonly rank: number;
}

const NOT_FOUND: Selection = { chosen: undefined, reason: "not-found", rivals: [], rank: Infinity };
const NOT_LOADED: Selection = { ...NOT_FOUND, reason: "not-loaded" };
const NONE_APPLICABLE: Selection = { ...NOT_FOUND, reason: "no-applicable-overload" };

export function isSettled({ chosen, rivals }: Selection): boolean {
  return chosen !== undefined || rivals.length > 0;
}

/** Searches the tower. A low-priority declaration is chosen only if no later level has another. */
export function selectByName(checker: Checker, site: CallSite, kind: MemberKind): Selection {
  let selection = NOT_FOUND;
  let lastResort: readonly Candidate[] | undefined;
  const { solver } = checker, { checkpoint } = solver;
  new Tower(checker, kind, site.name, (candidates, rank) => {
    selection = selectAmong(checker, site, candidates, rank);
    if (!selection.chosen || !hasTrait(selection.chosen.candidate.symbol, Trait.LowPriority)) {
      return isSettled(selection);
    }
    solver.undo(checkpoint);
    lastResort ??= candidates;
    selection = NONE_APPLICABLE;
    return false;
  }).search(site.receiver);
  if (!isSettled(selection) && lastResort) {
    // What a library ranks last is there to give way to another library's declaration.
    return checker.scope.file.hasMissingStarImport && lastResort[0].symbol.kind === "property"
      ? NOT_LOADED
      : selectAmong(checker, site, lastResort);
  }
  const { chosen } = selection;
  if (!chosen) return selection;
  if (mayHaveUnseenNamesake(checker, chosen)) {
    solver.undo(checkpoint);
    return NOT_LOADED;
  }
  if (!chosen.isAssumed) return selection;
  solver.undo(checkpoint);
  return unlessRivalled(checker, chosen, selection, kind);
}

/** A candidate that fits only by assumption is chosen only if no later level has one that could be meant instead. */
function unlessRivalled(checker: Checker, chosen: Attempt, selection: Selection, kind: MemberKind): Selection {
  const { solver } = checker, { checkpoint } = solver, { site, candidate } = chosen, rivals = [chosen];
  let hasNamesake = false;
  new Tower(checker, kind, site.name, (candidates, rank) => {
    if (rank <= selection.rank) return false;
    for (const other of candidates) {
      if (other.symbol === candidate.symbol || standsFor(other, candidate)) continue;
      hasNamesake ||= !other.symbol.unit.isSource;
      const rival = attempt(checker, site, other);
      solver.undo(checkpoint);
      if (rival && differs(checker, chosen, rival)) rivals.push(rival);
    }
    return false;
  }).search(site.receiver);
  if (rivals.length > 1) return { ...selection, chosen: undefined, reason: "unknown-argument", rivals };
  if (hasNamesake && isGuessedReceiver(chosen)) return NOT_LOADED;
  return { ...selection, chosen: attempt(checker, site, candidate) };
}

/** The standard library's inline namesake of a member, such as `Map.get`, only calls that member. */
function standsFor({ symbol }: Candidate, member: Candidate): boolean {
  return !member.extension && member.dispatch !== undefined && (symbol.flags & Flag.Inline) !== 0 &&
    symbol.unit.packageName.startsWith("kotlin/");
}

export function selectAmong(checker: Checker, site: CallSite, candidates: readonly Candidate[], rank = 0): Selection {
  const { solver } = checker, { checkpoint } = solver;
  let fitting: readonly Attempt[] = [];
  let inForce: Attempt | undefined;
  for (const candidate of candidates) {
    solver.undo(checkpoint);
    inForce = attempt(checker, site, candidate);
    if (inForce) fitting = [...fitting, inForce];
  }
  if (fitting.length === 0) return NONE_APPLICABLE;
  if (mayBeOverriddenUnseen(checker, fitting[0])) {
    solver.undo(checkpoint);
    return { chosen: undefined, reason: "not-loaded", rivals: fitting, rank };
  }
  if (fitting.length === 1 && inForce) return { chosen: inForce, reason: "not-found", rivals: NOT_FOUND.rivals, rank };
  solver.undo(checkpoint);
  let all = fitting;
  const ordinary = fitting.filter(({ candidate }) => !hasTrait(candidate.symbol, Trait.LowPriority));
  if (ordinary.length > 0) fitting = ordinary;
  // With no expected type, nothing tells one function's reference from another's.
  const isComparable = site.reference !== "any" || fitting[0].candidate.symbol.kind === "property";
  let best = fitting.length > 1 && isComparable ? mostSpecific(checker, fitting) : fitting;
  if (best.length > 1) {
    const kept = narrowByLambdaResult(checker, site, fitting);
    if (kept !== fitting) all = kept;
    best = fitting = kept;
  }
  if (best.length > 1 && isComparable) best = mostSpecific(checker, best);
  const isGuess = best.some(({ isAssumed }) => isAssumed) && all.some((other) => differs(checker, best[0], other));
  const chosen = best.length === 1 && !isGuess ? attempt(checker, site, best[0].candidate) : undefined;
  return {
    chosen,
    reason: best.some(({ isAssumed }) => isAssumed) ? "unknown-argument" : "ambiguous",
    rivals: chosen ? NOT_FOUND.rivals : fitting,
    rank,
  };
}

/** Overloads that ask the same of each argument differ in nothing that a missing class could decide. */
function differs(checker: Checker, a: Attempt, b: Attempt): boolean {
  if (a === b) return false;
  const own = declaredInputs(checker, a, a.candidate.view), other = declaredInputs(checker, b, b.candidate.view);
  return own.some((type, i) => other[i] && (type.kind === "unknown" || !sameType(type, other[i])));
}

/** Runs a search, and if nothing fits, again as if every smart cast to a non-null type had been seen. */
export function leniently({ solver }: Checker, search: () => Selection): Selection {
  const strict = search();
  if (isSettled(strict) || strict.reason === "not-found" || solver.isLenient) return strict;
  solver.isLenient = true;
  const lenient = search();
  solver.isLenient = false;
  return lenient;
}
