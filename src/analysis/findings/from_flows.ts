import { createHash } from "node:crypto";
import type { Flow } from "../flow/rule.ts";
import { type RuleId, RULES } from "../rules/catalog.ts";
import type { Checkout } from "./checkout.ts";
import type { Finding } from "./finding.ts";

/** One finding for each rule and sink, in the order of their places. */
export function findingsOf(flows: readonly Flow[], checkout: Checkout): Finding[] {
  const bySink = Map.groupBy(flows, ({ rule, steps }) => JSON.stringify([rule, steps.at(-1)!.place]));
  const occurrences = new Map<string, number>();
  return Array.from(bySink.values(), ([first]) => first).sort(byPlace).map((flow) => {
    const rule = flow.rule as RuleId;
    const hash = hashOf(flow, checkout);
    occurrences.set(hash, (occurrences.get(hash) ?? 0) + 1);
    const { severity, message } = RULES[rule];
    const { steps } = flow;
    return {
      rule,
      severity,
      message,
      place: steps.at(-1)!.place,
      steps,
      fingerprint: `${hash}:${occurrences.get(hash)}`,
    };
  });
}

/** Baselines store this. A change to what it covers needs a new `FINGERPRINT_KEY`. */
function hashOf({ rule, steps }: Flow, checkout: Checkout): string {
  const { place: { file, line, column, endLine, endColumn }, within } = steps.at(-1)!;
  // What follows the sink is left out, so that a comment can be added to its line.
  const lines = checkout.linesOf(file).slice(line - 1, endLine);
  const code = lines.map((text, index) => index === lines.length - 1 ? text.slice(0, endColumn) : text).join("");
  const parts = [rule, checkout.nameOf(file), within, lines.length > 0 ? code.replace(/\s+/g, "") : column];
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 20);
}

function byPlace(first: Flow, second: Flow): number {
  const [a, b] = [first.steps.at(-1)!.place, second.steps.at(-1)!.place];
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}
