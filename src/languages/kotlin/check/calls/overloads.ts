/** Finding the declaration that a use of a name means. */
import type { Checker } from "../checker.ts";
import { sameType } from "../inference/same_type.ts";
import type { Candidate } from "../lookup/candidate.ts";
import type { MemberKind } from "../lookup/members.ts";
import { mayHaveUnknownAncestors } from "../lookup/missing_classes.ts";
import { Tower } from "../lookup/tower.ts";
import { hasTrait, Trait } from "../lookup/traits.ts";
import type { Reason } from "../tree.ts";
import { type Attempt, attempt } from "./applicability.ts";
import type { CallSite } from "./call_site.ts";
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
  return !isSettled(selection) && lastResort ? selectAmong(checker, site, lastResort) : selection;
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
  if (mayBeOverriddenUnseen(fitting[0].candidate)) {
    solver.undo(checkpoint);
    return { chosen: undefined, reason: "not-loaded", rivals: fitting, rank };
  }
  if (fitting.length === 1 && inForce) return { chosen: inForce, reason: "not-found", rivals: NOT_FOUND.rivals, rank };
  solver.undo(checkpoint);
  const ordinary = fitting.filter(({ candidate }) => !hasTrait(candidate.symbol, Trait.LowPriority));
  if (ordinary.length > 0) fitting = ordinary;
  // With no expected type, nothing tells one function's reference from another's.
  const isComparable = site.reference !== "any" || fitting[0].candidate.symbol.kind === "property";
  let best = fitting.length > 1 && isComparable ? mostSpecific(checker, fitting) : fitting;
  if (best.length > 1) best = fitting = narrowByLambdaResult(checker, site, fitting);
  if (best.length > 1 && isComparable) best = mostSpecific(checker, best);
  const isGuess = best.some(({ isAssumed }) => isAssumed) && fitting.some((other) => differs(checker, best[0], other));
  const chosen = best.length === 1 && !isGuess ? attempt(checker, site, best[0].candidate) : undefined;
  return {
    chosen,
    reason: isGuess ? "unknown-argument" : "ambiguous",
    rivals: chosen ? NOT_FOUND.rivals : fitting,
    rank,
  };
}

/** A class that is not loaded has `toString`, but whose it is cannot be told. */
function mayBeOverriddenUnseen({ symbol: { owner }, dispatch }: Candidate): boolean {
  return owner.kind === "class" && owner.id === "kotlin/Any" && dispatch?.type.kind === "class" &&
    mayHaveUnknownAncestors(dispatch.type.symbol);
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
