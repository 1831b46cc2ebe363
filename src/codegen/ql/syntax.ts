import { docComment } from "../comments.ts";

/** Generated QL keeps to this many columns wherever a line can be broken. */
export const WIDTH = 100;

/** The words that QL does not allow as identifiers. */
export const QL_KEYWORDS: ReadonlySet<string> = new Set(
  `and any as asc avg boolean by class concat count date desc else exists extends false float forall forex from if
  implies import in instanceof int max min module newtype none not or order predicate rank result select strictconcat
  strictcount strictsum string sum super then this true unique where`.split(/\s+/),
);

/** Lines that are laid out once it is known how far they are indented. */
export type Code = (width: number) => string[];

/** Lines that stay as they are. */
export function verbatim(...lines: string[]): Code {
  return () => lines;
}

/** Pieces with a blank line between them. */
function paragraphs(pieces: readonly Code[]): Code {
  return (width) => {
    return pieces.map((piece) => piece(width)).filter((lines) => lines.length > 0)
      .flatMap((lines, i) => i === 0 ? lines : ["", ...lines]);
  };
}

/** A documented class or module with its members. */
export function container(doc: string | undefined, head: string, members: readonly Code[]): Code {
  return (width) => {
    const body = paragraphs(members)(width - 2);
    const lines = body.length === 0
      ? wrapped(`${head} { }`, width)
      : [...wrapped(`${head} {`, width), ...indented(body), "}"];
    return [...docComment(doc, width), ...lines];
  };
}

/** A documented predicate that holds when any of the disjuncts does. It stands on one line if it can. */
export function predicate(doc: string | undefined, head: string, ...disjuncts: string[]): Code {
  return (width) => {
    const line = `${head} { ${disjuncts[0] ?? "none()"} }`;
    if (disjuncts.length <= 1 && line.length <= width) return [...docComment(doc, width), line];
    const body = (disjuncts.length > 0 ? disjuncts : ["none()"])
      .flatMap((disjunct, i) => [...(i === 0 ? [] : ["or"]), ...formula(disjunct, width - 2)]);
    return [...docComment(doc, width), ...signature(head, width), ...indented(body), "}"];
  };
}

/** A predicate's head and opening brace. A long one has its parameters on lines of their own. */
function signature(head: string, width: number): string[] {
  const [, name, parameters] = /^(.*?)\((.*)\)$/.exec(head)!;
  if (head.length + " {".length <= width || parameters === "") return [`${head} {`];
  const fits = parameters.length + "  ".length <= width;
  return [`${name}(`, ...indented(fits ? [parameters] : parameters.split(/(?<=,) /)), ") {"];
}

/** A documented declaration that has no braces of its own. */
export function declaration(doc: string | undefined, text: string): Code {
  return (width) => [...docComment(doc, width), ...wrapped(text, width)];
}

/** The lines of a whole file. */
export function qlFile(doc: string, imports: readonly string[], ...pieces: Code[]): string[] {
  return paragraphs([verbatim(...docComment(doc, WIDTH)), verbatim(...imports), ...pieces])(WIDTH);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line === "" ? line : `  ${line}`);
}

/** Breaks a long formula inside its `exists`, then between its conjuncts. */
function formula(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const quantified = /^(exists\([^|()]*\|) (.*)\)$/.exec(text);
  if (quantified) return [quantified[1], ...indented(formula(quantified[2], width - 2)), ")"];
  return text.split(/(?<= and) /).flatMap((conjunct) => wrapped(conjunct, width));
}

/** Breaks a long line after operators and commas, or before a call on the result of a cast. */
export function wrapped(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const lines = [""];
  for (const piece of text.split(/(?<= = | or | \+ |, | extends )|(?<=\.\([\w:]+\))(?=\.)/)) {
    const last = lines.length - 1;
    if (lines[last] === "" || (lines[last] + piece).trimEnd().length <= width) lines[last] += piece;
    else lines.push(`  ${piece}`);
  }
  return lines.map((line) => line.trimEnd());
}
