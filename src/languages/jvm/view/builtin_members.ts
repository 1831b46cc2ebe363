/** Members of Kotlin's built-in classes that keep another name or signature from Java, and pass it on to overrides. */
import { allOverridden } from "../model/overrides.ts";
import type { Callable, FunctionSymbol } from "../model/symbols.ts";

/** How a parameter's type is widened: to `Object`, to `Collection<?>`, or with `? extends` on each argument. */
export type Widening = "object" | "anyCollection" | "covariant";

export interface BuiltinSignature {
  readonly name?: string;
  /** By position. */
  readonly parameters?: readonly (Widening | undefined)[];
}

const TAKES_OBJECT: BuiltinSignature = { parameters: ["object"] };
const TAKES_ANY_COLLECTION: BuiltinSignature = { parameters: ["anyCollection"] };
const TAKES_SUBTYPES: BuiltinSignature = { parameters: ["covariant", "covariant"] };

const BY_CLASS: Readonly<Record<string, Readonly<Record<string, BuiltinSignature>>>> = {
  "kotlin/collections/Collection": {
    size: { name: "size" },
    contains: TAKES_OBJECT,
    containsAll: TAKES_ANY_COLLECTION,
  },
  "kotlin/collections/MutableCollection": {
    remove: TAKES_OBJECT,
    addAll: TAKES_SUBTYPES,
    removeAll: TAKES_ANY_COLLECTION,
    retainAll: TAKES_ANY_COLLECTION,
  },
  "kotlin/collections/List": { indexOf: TAKES_OBJECT, lastIndexOf: TAKES_OBJECT },
  "kotlin/collections/MutableList": { removeAt: { name: "remove" }, addAll: TAKES_SUBTYPES },
  "kotlin/collections/Map": {
    size: { name: "size" },
    keys: { name: "keySet" },
    values: { name: "values" },
    entries: { name: "entrySet" },
    containsKey: TAKES_OBJECT,
    containsValue: TAKES_OBJECT,
    get: TAKES_OBJECT,
    getOrDefault: TAKES_OBJECT,
  },
  "kotlin/collections/MutableMap": { remove: { parameters: ["object", "object"] }, putAll: TAKES_SUBTYPES },
  "kotlin/CharSequence": { length: { name: "length" }, get: { name: "charAt" } },
  "kotlin/Enum": { name: { name: "name" }, ordinal: { name: "ordinal" } },
  "kotlin/Number": Object.fromEntries(
    ["Byte", "Short", "Int", "Long", "Float", "Double"].map((to) => [`to${to}`, { name: `${to.toLowerCase()}Value` }]),
  ),
};

const BY_NAME = new Map<string, Map<string, BuiltinSignature>>();
for (const [classId, members] of Object.entries(BY_CLASS)) {
  for (const [name, signature] of Object.entries(members)) {
    BY_NAME.set(name, (BY_NAME.get(name) ?? new Map()).set(classId, signature));
  }
}

/** What Java prescribes for a function or getter that is, or overrides, one of these members. */
export function builtinSignatureOf(symbol: FunctionSymbol): BuiltinSignature | undefined {
  const callable: Callable = symbol.property ?? symbol;
  const byClass = BY_NAME.get(callable.name);
  if (!byClass || callable.owner.kind !== "class" || symbol.property?.setter === symbol) return undefined;
  for (const { owner } of [callable, ...allOverridden(callable)]) {
    const signature = owner.kind === "class" ? byClass.get(owner.id) : undefined;
    if (signature) return signature;
  }
  return undefined;
}
