/** The functions for which kotlinc writes no call. Each pattern is matched against `owner.name`. */
import type { Callee, Compiled } from "./matching.ts";

const PRIMITIVE = "(Boolean|Byte|Char|Short|Int|Long|Float|Double)";

const INTRINSICS = [
  // Arithmetic, conversions and comparisons, on primitives or under the names of their boxes.
  `kotlin\\.${PRIMITIVE}\\.\\w+`,
  `java\\.lang\\.(${PRIMITIVE}|Integer|Character|Number)\\.(\\w+Value|compareTo|equals|hashCode|toString)`,
  `kotlin\\.(Array|${PRIMITIVE}Array)\\..+`,
  "kotlin\\.(LibraryKt|ArrayIntrinsicsKt)\\..+",
  "kotlin\\.jvm\\.internal\\.(Intrinsics|ArrayIterators?Kt)\\..+",
  "(java\\.lang|kotlin)\\.String\\.plus",
  "kotlin\\.jvm\\.JvmClassMappingKt\\.getJava(Class|ObjectType|PrimitiveType)",
  "kotlin\\.reflect\\.TypeOfKt\\.typeOf",
  "kotlin\\.LateinitKt\\.isInitialized",
  "kotlin\\.U(Byte|Short|Int|Long)\\.toString",
  "kotlin\\.contracts\\..+",
  // Compiled as comparisons under `in`, and as a counter under `for`.
  "kotlin\\.ranges\\.RangesKt\\.(until|downTo|step|reversed|rangeTo|rangeUntil|contains|\\w+RangeContains)",
  "kotlin\\.ranges\\.\\w+Range\\.(contains|<init>)",
].map((pattern) => new RegExp(`^${pattern}$`));

/** What a `for` loop over a range, an array, a string or `withIndex()` does without. */
const COUNTED_LOOP = /^(iterator|hasNext|next\w*|getIndices|withIndex|component[12])$/;

/** What the compiler evaluates when the receiver is a constant, and how the source then looks. */
const FOLDED: readonly (readonly [callee: RegExp, text: RegExp])[] = [
  [/^kotlin\.text\.StringsKt\.trim(Indent|Margin)(\$default)?$/, /trim/],
  [/^java\.lang\.String\.length$/, /("|\b[A-Z_\d]+)\.length/],
  [/^kotlin\.reflect\.K\w+\.getName$/, /::\w+\.name/],
  [/^java\.lang\.Enum\.name$/, /\b[A-Z]\w*\.name/],
];

/** Why kotlinc may have written no call for a callee, if there is a reason. `text` is the line of source. */
export function reasonForNoCall(callee: Callee, text: string, compiled: Compiled): string | undefined {
  const { owner, name, parameters, property, isInline } = callee;
  const fullName = `${owner}.${name}`;
  if (INTRINSICS.some((pattern) => pattern.test(fullName))) return "intrinsic";
  if (COUNTED_LOOP.test(name) && /\bfor\s*\(|\bin [\w.]*indices/.test(text)) return "intrinsic";
  // An enum that Java or an older Kotlin compiled has no such method, so its user keeps the list.
  if (name === "getEntries" && compiled.hasField(owner, "$VALUES") && !compiled.hasField(owner, "$ENTRIES")) {
    return "intrinsic";
  }
  // A concatenation appends the receiver itself.
  if (name === "toString" && parameters.length === 0 && /\+|\$\{/.test(text)) return "intrinsic";
  // This build plugin turns atomic properties and their methods into volatile fields and field updaters.
  const isAtomic = ["$volatile", "$FU"].some((suffix) => compiled.hasField(owner, property + suffix));
  if (isAtomic || owner.startsWith("kotlinx.atomicfu.")) return "intrinsic of the atomicfu plugin";
  if (isInline) return "inline callee";
  return FOLDED.some(([what, how]) => what.test(fullName) && how.test(text)) ? "constant folding" : undefined;
}
