import type { Span } from "./syntax_tree.ts";

/** What to parse instead of a stretch of a source. It must be no longer than that. */
export interface Patch extends Span {
  readonly text: string;
}

/** Each patch is padded with spaces and keeps its line ends, so offsets stay. One that overlaps another is dropped. */
export function patched(text: string, patches: readonly Patch[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end, text: replacement } of patches.toSorted((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    pieces.push(text.slice(copied, start), replacement, text.slice(start + replacement.length, end).replace(/./g, " "));
    copied = end;
  }
  return pieces.join("") + text.slice(copied);
}
