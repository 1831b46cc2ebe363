import type { Package } from "./package.ts";
import { type Type, UNKNOWN } from "./types.ts";

/** `assumed` is for a member of a package whose source is absent. */
export type SymbolKind = "package" | "const" | "var" | "func" | "field" | "type" | "label" | "assumed";

/** What a name stands for. Its parts are worked out when they are first asked for. */
export interface GoSymbol {
  readonly kind: SymbolKind;
  readonly name: string;
  /** The same on every thread. A declaration may be read more than once, so symbols are compared by this. */
  readonly key: string;
  /** Absent for what is local or built in. A package's symbol has that package. */
  readonly package?: Package;
  /** The name of the type that has this field or method. */
  readonly owner?: string;
  /** The type that it has, or the type that it names. */
  type(): Type;
  /** Of a generic type or alias; of a method, those that its receiver declares. */
  readonly typeParameters?: readonly GoSymbol[];
  /** What follows the name of a defined type, or a type parameter's constraint. */
  readonly definition?: () => Type;
  /** The methods that are declared on a defined type, by name. */
  readonly methods?: () => ReadonlyMap<string, GoSymbol>;
  readonly isEmbedded?: boolean;
}

/** Computes a type once. While that is under way it is unknown, which ends cycles such as `var a, b = b, a`. */
export function lazily(compute: () => Type): () => Type {
  let type: Type | undefined;
  return () => {
    if (type === undefined) {
      type = UNKNOWN;
      type = compute();
    }
    return type;
  };
}
