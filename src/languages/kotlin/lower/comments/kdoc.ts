/** A part of a documentation comment. The first has no name; `@property` and `@constructor` start the others. */
export interface KDocSection {
  readonly name: string | undefined;
  /** The `x` of `@property x`. */
  readonly subject: string | undefined;
  readonly content: string;
}

const MARGIN = /^[ \t]*\*+[ \t]?|^[ \t]+/;
const TAG = /^\s*@([A-Za-z]+)\b\s*/;
const SUBJECT = /^(?:\[([^\]]+)\]|`([^`]+)`|(\S+))\s*/;
const FENCE = /^\s*(```|~~~)/;

/** Splits a documentation comment into sections. Other tags, such as `@return`, end a section's content. */
export function kdocSections(comment: string): KDocSection[] {
  const lines = comment.slice(3).replace(/\*+\/$/, "").split("\n").map((line) => line.replace(MARGIN, ""));
  let open: { name?: string; subject?: string; lines: string[] } | undefined = { lines: [] };
  const sections = [open];
  let fenced = false;
  for (const line of lines) {
    if (FENCE.test(line)) fenced = !fenced;
    const tag = fenced ? null : TAG.exec(line);
    if (!tag) {
      open?.lines.push(line);
      continue;
    }
    const rest = line.slice(tag[0].length);
    if (tag[1] === "constructor") {
      sections.push(open = { name: tag[1], lines: [rest] });
    } else if (tag[1] === "property") {
      const subject = SUBJECT.exec(rest);
      const text = rest.slice(subject?.[0].length ?? 0);
      sections.push(open = { name: tag[1], subject: subject?.[1] ?? subject?.[2] ?? subject?.[3], lines: [text] });
    } else {
      open = undefined;
    }
  }
  return sections.map(({ name, subject, lines }) => ({ name, subject, content: lines.join("\n").trim() }));
}
