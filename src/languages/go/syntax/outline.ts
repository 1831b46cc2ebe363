/** Most of a file is the bodies of functions and the items of tables, and other files need only what it declares. */
import { parseWithout } from "../../../extract/tree/outline.ts";
import { patched } from "../../../extract/tree/patches.ts";
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Parse } from "../../../extract/tree/tree_extractor.ts";
import { sectionsOf, skeletonOf } from "./skeleton.ts";

const BRACES = /\b(?:struct|interface)\s*\{|[{}]/g;

/** The tree of a source's declarations, with the offsets of the whole source. */
export function parseOutline(text: string, parse: Parse): TreeNode {
  const skeleton = skeletonOf(text);
  const omitted = sectionsOf(skeleton).flatMap((section) =>
    skeleton.startsWith("var", section.start) ? bracesIn(skeleton, section) : bodyIn(skeleton, section)
  );
  return parseWithout(omitted, text, parse) ?? parse(withoutBodies(text)).root;
}

/** A source with the bodies of its functions blanked, offsets unchanged. */
function withoutBodies(text: string): string {
  const skeleton = skeletonOf(text);
  const bodies = sectionsOf(skeleton).flatMap((section) => bodyIn(skeleton, section));
  return patched(text, bodies.map((body) => ({ ...body, text: "" })));
}

function bodyIn(skeleton: string, section: Span): Span[] {
  const [body] = skeleton.startsWith("func", section.start) ? bracesIn(skeleton, section) : [];
  // If more follows, a brace may be missing or stray, which the parser is better at.
  return body !== undefined && skeleton.slice(body.end + 1, section.end).trim() === "" ? [body] : [];
}

/** The insides of a section's outermost braces, except those of types. */
function bracesIn(skeleton: string, { start, end }: Span): Span[] {
  const insides: Span[] = [];
  let [depth, from] = [0, -1];
  for (const { 0: token, index } of skeleton.slice(start, end).matchAll(BRACES)) {
    if (token !== "}") {
      if (depth++ === 0) from = token === "{" ? start + index + 1 : -1;
    } else if (--depth === 0 && from >= 0) insides.push({ start: from, end: start + index });
  }
  return insides;
}
