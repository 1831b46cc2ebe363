/**
 * Where dependencies are missing, the declaration that fits may not be the one that the compiler saw first. These are
 * the signs of that which are strong enough to leave a use unbound.
 */
import { type Callable, Flag, type Owner } from "../../../jvm/model/symbols.ts";
import { type Type } from "../../../jvm/model/types.ts";
import { SourceDeclaration } from "../../symbols/source_declaration.ts";
import { Modifier } from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { isIncomplete, isOpaque, mayHaveUnknownAncestors } from "../lookup/missing_classes.ts";
import type { Attempt } from "./applicability.ts";

/** Whether a class that we cannot see probably has this very member, and so gives the same type of result. */
export function mayBeOverriddenUnseen(checker: Checker, chosen: Attempt): boolean {
  const { symbol, dispatch } = chosen.candidate;
  if (!dispatch) return false;
  const { type } = dispatch, isOfAny = symbol.owner.kind === "class" && symbol.owner.id === "kotlin/Any";
  if (isOfAny && type.kind === "class" && mayHaveUnknownAncestors(type.symbol)) return true;
  // The receiver has been smart-cast to such a class.
  if (type.kind === "intersection" && symbol.modality !== "final" && isOpaque(classTypesOf(type)[0] ?? type)) {
    return true;
  }
  // An override shows that other classes have the member too.
  const isOverride = symbol instanceof SourceDeclaration && (symbol.modifiers & Modifier.Override) !== 0;
  return (isOfAny || isOverride) && passesReceiver(checker, chosen, isIncomplete);
}

/** Whether a missing library probably has another declaration of this name, which is the one meant. */
export function mayHaveUnseenNamesake(checker: Checker, chosen: Attempt): boolean {
  const { isAssumed, site, candidate: { symbol, dispatch, extension } } = chosen, { file } = checker.scope;
  // A file may well use an imported extension and a namesake for another receiver, but seldom two plain functions.
  const mayBeImported = extension ? isAssumed : !dispatch && !site.receiver && symbol.visibility !== "local";
  if (mayBeImported && (isAssumed || !symbol.unit.isSource) && file.importsMissing(site.name)) return true;

  if (isLibraryVariable(symbol)) return passesReceiver(checker, chosen, isIncomplete);
  const isBareCall = symbol.kind === "function" && !site.receiver && site.args.length === 0 && (dispatch || extension);
  if (isBareCall && passesReceiver(checker, chosen, isOpaque) && isCommonplace(site.name)) return true;
  // A function that seems to call itself is more often passing the call on to its namesake.
  if (!(isAssumed || extension) || !isWithin(checker.frame.owner, symbol)) return false;
  return extension ? isIncomplete(extension.type) : file.hasMissingStarImport;
}

/** Whether nothing says that the receiver is what the extension is declared for. */
export function isGuessedReceiver({ candidate: { extension, typing } }: Attempt): boolean {
  if (!extension || !isOpaque(extension.type)) return false;
  const wanted = typing.receiver!.type, actual = extension.type;
  return isOpaque(wanted) && !(wanted.kind === "class" && actual.kind === "class" && wanted.symbol === actual.symbol);
}

/** A name of one word, such as `close`, is in many libraries. */
function isCommonplace(name: string): boolean {
  return !/[A-Z_]/.test(name);
}

/** Such a property mirrors a member of the same name, as `coroutineContext` does. */
function isLibraryVariable(symbol: Callable): boolean {
  return symbol.kind === "property" && symbol.owner.kind === "unit" && !symbol.unit.isSource && !symbol.receiver &&
    !(symbol.flags & Flag.Const);
}

function isWithin(from: Owner, symbol: Callable): boolean {
  for (let at = from; at.kind !== "unit"; at = at.owner) if (at === symbol) return true;
  return false;
}

/** Whether the search went past an implicit receiver whose type passes the test. */
function passesReceiver(checker: Checker, { site, candidate }: Attempt, test: (type: Type) => boolean): boolean {
  const used = (candidate.dispatch ?? candidate.extension)?.value;
  if (used ? used.kind !== "receiver" : site.receiver) return false;
  for (const surrounding of checker.scope.surroundings) {
    if (surrounding.kind !== "receiver") continue;
    if (used?.kind === "receiver" && surrounding.source === used.source) return false;
    if (test(checker.implicitReceiver(surrounding).type)) return true;
  }
  return false;
}
