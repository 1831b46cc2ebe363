/** Multiplatform code as the JVM sees it: an `actual` takes the place of its `expect` and inherits its defaults. */
import { allParameters } from "../../jvm/model/overrides.ts";
import { type Callable, CONSTRUCTOR_NAME, type Declaration, Flag } from "../../jvm/model/symbols.ts";
import type { Type } from "../../jvm/model/types.ts";
import { Modifier } from "../syntax/ast.ts";
import { SourceDeclaration } from "./source_declaration.ts";

function hasModifier(declaration: Declaration, modifier: Modifier): boolean {
  return declaration instanceof SourceDeclaration && (declaration.modifiers & modifier) !== 0;
}

/** Whether this is a top-level `expect` declaration whose `actual` is among the sources. */
export function isActualized(declaration: Declaration): boolean {
  return hasModifier(declaration, Modifier.Expect) && counterpart(declaration, Modifier.Actual) !== undefined;
}

/** The `expect` declaration that this one is the `actual` of. */
export function expectOf(declaration: Declaration): Declaration | undefined {
  if (!hasModifier(declaration, Modifier.Actual)) return undefined;
  if (declaration.owner.kind !== "class") return counterpart(declaration, Modifier.Expect);
  const owner = expectOf(declaration.owner);
  if (owner?.kind !== "class") return undefined;
  const members = declaration.name === CONSTRUCTOR_NAME ? owner.constructors : owner.members;
  return members.find((member) => member.name === declaration.name && corresponds(member, declaration));
}

/** Whether a platform's source adds this at the top level or to an `actual` class, with no `expect` for it. */
export function isPlatformOnly(callable: Callable): boolean {
  if (!(callable instanceof SourceDeclaration) || callable.unit.isCommon) return false;
  if (callable.modifiers & (Modifier.Actual | Modifier.Override)) return false;
  const { owner, unit } = callable;
  return owner.kind === "unit" ? /[\\/](jvm|android)Main[\\/]/.test(unit.path) : hasModifier(owner, Modifier.Actual);
}

function counterpart(declaration: Declaration, modifier: Modifier): Declaration | undefined {
  if (!(declaration instanceof SourceDeclaration)) return undefined;
  const { name, kind, unit } = declaration;
  const table = unit.symbols.sources.in(unit.packageName);
  const others: readonly Declaration[] = kind === "function"
    ? table.functions(name)
    : kind === "property"
    ? table.properties(name)
    : table.classifiers(name);
  return others.find((other) => hasModifier(other, modifier) && corresponds(other, declaration));
}

function isCallable(declaration: Declaration): declaration is Callable {
  return declaration.kind === "function" || declaration.kind === "property";
}

function corresponds(a: Declaration, b: Declaration): boolean {
  if (!isCallable(a) || !isCallable(b)) return isCallable(a) === isCallable(b);
  const left = allParameters(a), right = allParameters(b);
  return a.kind === b.kind && left.length === right.length &&
    left.every(({ name, type }, i) => name === right[i].name && headOf(type) === headOf(right[i].type));
}

function headOf(type: Type): string {
  if (type.kind === "parameter") return type.symbol.name;
  return type.kind === "class" && !(type.symbol.flags & Flag.NotLoaded) ? type.symbol.id : "";
}
