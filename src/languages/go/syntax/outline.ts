import { type Patch, patched } from "../../../extract/tree/patches.ts";
import { sectionsOf, skeletonOf } from "./skeleton.ts";

/**
 * A source with the bodies of its functions blanked, offsets unchanged. Most of a file is bodies, and other files need
 * only what it declares.
 */
export function withoutBodies(text: string): string {
  const skeleton = skeletonOf(text);
  const bodies = sectionsOf(skeleton).flatMap(({ start, end }): Patch | [] => {
    if (!skeleton.startsWith("func", start)) return [];
    let [depth, bodyStart] = [0, -1];
    for (const { 0: token, index } of skeleton.slice(start, end).matchAll(/\b(?:struct|interface)\s*\{|[{}]/g)) {
      if (token !== "}") bodyStart = depth++ === 0 && token === "{" ? start + index + 1 : bodyStart;
      else if (--depth === 0 && bodyStart >= 0) {
        // If more follows, a brace may be missing or stray, which the parser is better at.
        const isLast = skeleton.slice(start + index + 1, end).trim() === "";
        return isLast ? { start: bodyStart, end: start + index, text: "" } : [];
      }
    }
    return [];
  });
  return patched(text, bodies);
}
