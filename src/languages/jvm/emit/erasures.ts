/** The raw types that CodeQL writes because a method's key names them. Here, only those of Kotlin source classes. */
import type { JavaType } from "../model/java_types.ts";
import type { ClassSymbol } from "../model/symbols.ts";
import { javaClass, variablesAround } from "../view/java_types.ts";
import type { JvmMethod } from "../view/members.ts";
import { holderOf } from "../view/names.ts";
import type { Entities } from "./entities.ts";
import { Detail } from "./type_table.ts";

/** That of the result, and those of the parameters of a generic or top-level function. */
export function provideErasures(e: Entities, { owner, typeParameters, parameters, returnType }: JvmMethod): void {
  provideErasure(e, returnType);
  if (owner.kind !== "unit" && typeParameters.length === 0) return;
  for (const { type } of parameters) provideErasure(e, type);
}

function provideErasure(e: Entities, type: JavaType): void {
  const erased = e.view.types.erase(type);
  if (erased.kind !== "class" || !erased.symbol.unit.isSource || erased.symbol.unit.language !== "kotlin") return;
  const { symbol } = erased;
  if (variablesAround(symbol).length === 0) return void e.provide(erased, Detail.Inherited);
  e.provide(javaClass(holderOf(symbol) as ClassSymbol), Detail.Inherited);
  e.provideRaw(symbol);
}
