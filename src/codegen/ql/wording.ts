import { plural, singular } from "../inflection.ts";
import { snakeCase } from "../names.ts";
import { isIndexed, isRepeated, type Property, type SchemaClass } from "../schema/model.ts";

const SPELT_OUT = new Map([
  ["arg", "argument"],
  ["decl", "declaration"],
  ["expr", "expression"],
  ["param", "parameter"],
  ["ref", "reference"],
  ["repr", "representation"],
  ["stmt", "statement"],
  ["var", "variable"],
]);
const INTERNAL = "INTERNAL: Do not use.";
/** Leaves room for the deepest indentation and the comment's own margin. */
const PROSE_WIDTH = 90;

/** The documentation of a class. */
export function classDoc(type: SchemaClass): string {
  const noun = nounFor(type);
  const doc = type.doc ?? `${/^[aeio]|^u(?!n[ai][^nm]|s[aei])/.test(noun) ? "An" : "A"} ${noun}.`;
  return type.pragmas.includes("ql.internal") ? `${INTERNAL}\n\n${doc}` : doc;
}

/** The documentation of each predicate that reads a property. */
export function accessorDocs(property: Property): Record<"get" | "immediate" | "has" | "any" | "count", string> {
  const one = phrase(property, singular);
  const subject = isIndexed(property) ? `the ${one} at \`index\`, counting from 0` : `the ${one}`;
  const any = `one of the ${phrase(property, plural)}`;
  const value = property.cardinality === "set" ? any : subject;
  const get = property.cardinality === "predicate"
    ? `Holds if ${property.doc ?? `this ${nounFor(property.owner)} ${predicatePhrase(property.name)}`}.`
    : `Gets ${value}${property.cardinality === "optional" || property.cardinality === "sparse" ? ", if any" : ""}.`;
  const doc = (sentence: string, description?: string) => {
    const parts = [
      property.pragmas.includes("ql.internal") ? INTERNAL : undefined,
      fill(sentence),
      description?.trim(),
    ];
    return parts.filter((part) => part).join("\n\n");
  };
  return {
    get: doc(get, property.description),
    immediate: doc(`Gets ${value}, without skipping hidden nodes.`),
    has: doc(`Holds if ${subject}${isIndexed(property) ? "," : ""} exists.`),
    any: doc(`Gets ${any}.`),
    count: doc(`Gets the number of ${phrase(property, plural)}.`),
  };
}

/** What a property holds. In a repeated one's `doc`, the first word, or any in braces, takes the number asked for. */
function phrase(property: Property, number: (noun: string) => string): string {
  const inflect = isRepeated(property) ? number : (noun: string) => noun;
  if (property.doc === undefined) return `${inflect(words(property.name))} of this ${nounFor(property.owner)}`;
  const doc = property.doc.replace(/\.$/, "");
  if (!isRepeated(property)) return doc;
  return /\{\w+\}/.test(doc) ? doc.replace(/\{(\w+)\}/g, (_, noun) => inflect(noun)) : doc.replace(/^\w+/, inflect);
}

function predicatePhrase(name: string): string {
  return /^(is|has|can|was)_/.test(name) ? words(name) : `is marked \`${name}\``;
}

function nounFor(type: SchemaClass): string {
  return type.docName ?? words(type.name);
}

function words(name: string): string {
  return snakeCase(name).split("_").map((word) => {
    const long = SPELT_OUT.get(word.replace(/s$/, ""));
    return long === undefined ? word : long + (word.endsWith("s") ? "s" : "");
  }).join(" ");
}

function fill(sentence: string): string {
  const lines: string[] = [];
  for (const word of sentence.split(/\s+/)) {
    if (lines.length > 0 && lines.at(-1)!.length + word.length < PROSE_WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join("\n");
}
