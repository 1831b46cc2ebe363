import type {
  ClassSymbol,
  Declaration,
  FunctionSymbol,
  PropertySymbol,
  TypeAliasSymbol,
} from "../../jvm/model/symbols.ts";
import { NONE } from "../../jvm/model/types.ts";

/** The declarations of one package, file or class, by name. */
export class NameTable {
  readonly #classifiers = new Map<string, (ClassSymbol | TypeAliasSymbol)[]>();
  readonly #functions = new Map<string, FunctionSymbol[]>();
  readonly #properties = new Map<string, PropertySymbol[]>();

  constructor(declarations: readonly Declaration[] = NONE) {
    for (const declaration of declarations) this.add(declaration);
  }

  add(declaration: Declaration): void {
    if (declaration.kind === "function") append(this.#functions, declaration);
    else if (declaration.kind === "property") append(this.#properties, declaration);
    else append(this.#classifiers, declaration);
  }

  classifiers(name: string): readonly (ClassSymbol | TypeAliasSymbol)[] {
    return this.#classifiers.get(name) ?? NONE;
  }

  functions(name: string): readonly FunctionSymbol[] {
    return this.#functions.get(name) ?? NONE;
  }

  properties(name: string): readonly PropertySymbol[] {
    return this.#properties.get(name) ?? NONE;
  }
}

function append<T extends Declaration>(table: Map<string, T[]>, declaration: T): void {
  const others = table.get(declaration.name);
  if (others) others.push(declaration);
  else table.set(declaration.name, [declaration]);
}
