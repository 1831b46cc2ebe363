import type { Annotation } from "../model/annotations.ts";
import { type ClassSymbol, Flag, type Unit, type Visibility } from "../model/symbols.ts";
import type { Message } from "./protobuf.ts";
import { visibilityIn } from "./schema.ts";
import type { Scope } from "./scope.ts";

/** A class or package part, as its members need it. */
export interface Container {
  readonly owner: ClassSymbol | Unit;
  readonly scope: Scope;
}

/** What all members read from metadata have in common. */
export abstract class KotlinMember {
  readonly owner: ClassSymbol | Unit;
  readonly unit: Unit;
  readonly visibility: Visibility;
  readonly span = undefined;
  #annotations: readonly Annotation[] | undefined;

  constructor(
    readonly name: string,
    protected readonly message: Message,
    protected readonly container: Container,
    protected readonly bits: number,
  ) {
    this.owner = container.owner;
    this.unit = container.scope.origin.unit;
    this.visibility = visibilityIn(bits);
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= this.readAnnotations();
  }

  protected abstract readAnnotations(): readonly Annotation[];

  protected get bytecode() {
    return this.container.scope.origin.bytecode;
  }
}

const FLAG_BY_MEMBER_KIND = [Flag.None, Flag.None, Flag.Forwarding, Flag.Synthesized];

/** Whether a function or property was declared, delegated or made by the compiler. */
export function memberKindFlag(bits: number): Flag {
  return FLAG_BY_MEMBER_KIND[bits >> 6 & 3];
}
