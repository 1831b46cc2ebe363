import type { Annotation } from "../../jvm/model/annotations.ts";
import {
  Flag,
  type Modality,
  type Owner,
  type SourceSpan,
  type TypeParameterSymbol,
  type Visibility,
} from "../../jvm/model/symbols.ts";
import { NONE } from "../../jvm/model/types.ts";
import { type Modified, Modifier } from "../syntax/ast.ts";
import { resolveAnnotations } from "./annotations.ts";
import type { Scope } from "./scope.ts";
import type { SourceUnit } from "./source_unit.ts";

const FLAGS: readonly (readonly [Modifier, Flag])[] = [
  [Modifier.Inner, Flag.Inner],
  [Modifier.Companion, Flag.Companion],
  [Modifier.Data, Flag.Data],
  [Modifier.Value, Flag.Value],
  [Modifier.Fun, Flag.FunInterface],
  [Modifier.Suspend, Flag.Suspend],
  [Modifier.Inline, Flag.Inline],
  [Modifier.Operator, Flag.Operator],
  [Modifier.Infix, Flag.Infix],
  [Modifier.Tailrec, Flag.Tailrec],
  [Modifier.External, Flag.External],
  [Modifier.Expect, Flag.Expect],
  [Modifier.Const, Flag.Const],
  [Modifier.Lateinit, Flag.Lateinit],
];

export function flagsOf(modifiers: number): number {
  let flags = 0;
  if (modifiers !== 0) { for (const [modifier, flag] of FLAGS) if (modifiers & modifier) flags |= flag; }
  return flags;
}

export function writtenVisibility(modifiers: number): Visibility | undefined {
  if (modifiers & Modifier.Private) return "private";
  if (modifiers & Modifier.Internal) return "internal";
  if (modifiers & Modifier.Protected) return "protected";
  return modifiers & Modifier.Public ? "public" : undefined;
}

/** What every declaration in Kotlin source has. Making one resolves nothing. */
export abstract class SourceDeclaration<Syntax extends Modified = Modified> {
  readonly unit: SourceUnit;
  abstract readonly typeParameters: readonly TypeParameterSymbol[];
  #annotations: readonly Annotation[] | undefined;

  /** `outerScope` is the scope that the declaration stands in. */
  constructor(readonly name: string, readonly syntax: Syntax, readonly owner: Owner, readonly outerScope: Scope) {
    this.unit = outerScope.file.unit;
  }

  get modifiers(): number {
    return this.syntax.modifiers;
  }

  get span(): SourceSpan {
    return this.syntax;
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= this.syntax.annotations.length === 0 ? NONE : this.findAnnotations();
  }

  protected findAnnotations(): readonly Annotation[] {
    return resolveAnnotations(this.syntax.annotations, this.outerScope);
  }

  protected memberModality(hasBody: boolean): Modality {
    const { modifiers, owner } = this;
    if (owner.kind !== "class" || modifiers & (Modifier.Final | Modifier.Private)) return "final";
    if (modifiers & Modifier.Abstract) return "abstract";
    if (owner.classKind === "interface") return hasBody ? "open" : "abstract";
    return modifiers & (Modifier.Open | Modifier.Override) ? "open" : "final";
  }
}
