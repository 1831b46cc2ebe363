/** Pairs the calls that the extractor bound with the instructions on their lines. */
import { reasonForNoCall } from "./intrinsics.ts";
import { accessesFieldOf, type Callee, type Compiled, type Difference, differenceOf } from "./matching.ts";
import type { Instruction } from "./source_lines.ts";

/** A bound call. */
export interface Site {
  readonly callee: Callee;
  /** The source lines on which the call itself is written, apart from its receiver and arguments. */
  readonly text: string;
  /** Whether it calls the `tailrec` function that it is in. */
  readonly isTailCall: boolean;
  /** The instructions of those lines; undefined if they have no code. */
  readonly instructions: readonly Instruction[] | undefined;
  /** Those of every line that the call spans. kotlinc does not mark a new line before each operator or field. */
  readonly nearby: readonly Instruction[];
}

/** `evidence` is what the bytecode does instead. */
export type Verdict =
  | { readonly outcome: "same" }
  | { readonly outcome: "not comparable"; readonly cause: string }
  | { readonly outcome: "miss"; readonly cause: string; readonly evidence: readonly Instruction[] };

const SAME: Verdict = { outcome: "same" };

/** Causes of a miss, from the nearest to the farthest. */
const CAUSES = new Map<Difference, string>([
  ["default arguments", "one side fills in default arguments"],
  ["overridden member", "an overridden or overriding member"],
  ["overload", "another overload"],
  ["class", "another class's member or extension"],
]);

/** Judges each site. An instruction vouches for one call only, so two overloads on one line cannot hide each other. */
export function judge(sites: readonly Site[], compiled: Compiled): Verdict[] {
  const claimed = new Set<Instruction>();
  const claim = ({ callee }: Site, instructions: readonly Instruction[] = []) => {
    const found = instructions.find((one) => !claimed.has(one) && differenceOf(callee, one, compiled) === "none");
    return found !== undefined && Boolean(claimed.add(found));
  };
  const isPaired = sites.map((site) => claim(site, site.instructions))
    .map((onOwnLine, i) => onOwnLine || claim(sites[i], sites[i].nearby));

  // What the body of an `@InlineOnly` function calls carries the caller's line.
  for (const { callee, instructions = [] } of sites.filter((site, i) => !isPaired[i] && site.callee.isInline)) {
    if (!compiled.isInlineOnly(callee.owner, callee.name)) continue;
    const inlined = compiled.usedBy(callee.owner, callee.name);
    for (const one of instructions) {
      if (inlined.some(({ name, descriptor }) => name === one.name && descriptor === one.descriptor)) claimed.add(one);
    }
  }
  return sites.map((site, i) => isPaired[i] ? SAME : judgeUnpaired(site, claimed, compiled));
}

function judgeUnpaired(site: Site, claimed: ReadonlySet<Instruction>, compiled: Compiled): Verdict {
  const { callee, instructions, nearby, text } = site;
  // A value class is its one field.
  const isUnboxing = compiled.underlyingType(callee.owner) !== undefined &&
    compiled.hasField(callee.owner, callee.property ?? "");
  if (isUnboxing || nearby.some((one) => accessesFieldOf(callee, one, compiled))) {
    return { outcome: "not comparable", cause: "direct field access" };
  }
  const reason = reasonForNoCall(callee, text, compiled);
  const unclaimed = (instructions ?? []).filter((one) => !claimed.has(one));
  // An intrinsic may expand to a method of its own name, as `Int.toString` does. A function of Kotlin's is a rival.
  const rivals = reason?.startsWith("intrinsic") ? unclaimed.filter(({ owner }) => !isRuntimeClass(owner)) : unclaimed;
  for (const [difference, cause] of CAUSES) {
    const evidence = rivals.filter((one) => differenceOf(callee, one, compiled) === difference);
    if (evidence.length > 0) return { outcome: "miss", cause, evidence };
  }
  if (reason !== undefined) return { outcome: "not comparable", cause: reason };
  if (site.isTailCall) return { outcome: "not comparable", cause: "tail call" };
  if (instructions === undefined) return { outcome: "not comparable", cause: "no code on that line" };
  return {
    outcome: "miss",
    cause: "the line has no such call",
    evidence: unclaimed.filter(({ owner }) => !isHelper(owner)),
  };
}

function isRuntimeClass(owner: string): boolean {
  return /^java\/(lang|util\/concurrent\/atomic)\//.test(owner) || isHelper(owner);
}

function isHelper(owner: string): boolean {
  return owner.startsWith("kotlin/jvm/internal/");
}
