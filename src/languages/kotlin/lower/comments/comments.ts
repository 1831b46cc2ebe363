import type { LineMap } from "../../../../platform/line_map.ts";
import { emitHasLocation, emitKtCommentOwners, emitKtComments, emitNumlines } from "../../../jvm/generated/emitters.ts";
import type { Id } from "../../../jvm/generated/tags.ts";
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import type { Comment } from "../../syntax/ast.ts";
import type { FileContext } from "../context.ts";
import { LineCounts } from "./line_counts.ts";

const COMMENT_KINDS = { line: 1, block: 2, doc: 3 } as const;
const OBJECT_WITH_COMMENT = /object\s*:\s*\/\*\*[^]*?\*\/\s*/y;
const BLANK_LINE = /\n\s*\n/;
const FILE_HEADER = /package\b|@file\s*:/y;

/** The comments that belong to the code after them. */
interface Lead {
  readonly start: number;
  readonly doc: Id<"ktcomment"> | undefined;
}

/** A file's comments, and what follows from them: who owns each documentation comment, and line counts. */
export class Comments {
  readonly #cx: Pick<FileContext, "trap" | "file" | "location">;
  readonly #lines: LineMap;
  readonly #counts: LineCounts;
  /** By the offset of the code that follows. */
  readonly #leads = new Map<number, Lead>();

  /** Emits every comment, and the file's own line counts. */
  constructor(cx: Pick<FileContext, "trap" | "file" | "location">, lines: LineMap, file: Id<"file">) {
    this.#cx = cx;
    this.#lines = lines;
    this.#counts = new LineCounts(cx.file.text, cx.file.comments, lines);
    this.#emitComments();
    this.#emitCounts(file, 1, lines.lineCount);
    const [firstCode] = this.#leads.keys();
    FILE_HEADER.lastIndex = firstCode ?? 0;
    if (FILE_HEADER.test(cx.file.text)) this.own(file, { start: firstCode, end: firstCode });
  }

  /** Makes `owner` an owner of the documentation comment before its declaration, if there is one. */
  own(owner: Id<"top">, declaration: SourceSpan | undefined): void {
    const doc = declaration && this.#leads.get(declaration.start)?.doc;
    if (doc !== undefined) emitKtCommentOwners(this.#cx.trap, doc, owner);
  }

  /** An object expression's documentation comment stands before its first supertype. */
  ownAfterColon(owner: Id<"top">, literal: SourceSpan): void {
    OBJECT_WITH_COMMENT.lastIndex = literal.start;
    if (!OBJECT_WITH_COMMENT.test(this.#cx.file.text)) return;
    const start = OBJECT_WITH_COMMENT.lastIndex;
    this.own(owner, { start, end: start });
  }

  /** Emits the line counts of a declaration, with the comments that lead it. */
  countLines(element: Id<"sourceline">, declaration: SourceSpan | undefined): void {
    if (!declaration) return;
    const start = this.#leads.get(declaration.start)?.start ?? declaration.start;
    this.#emitCounts(element, this.#lines.lineOf(start), this.#lines.lineOf(Math.max(start, declaration.end - 1)));
  }

  #emitCounts(element: Id<"sourceline">, first: number, last: number): void {
    const { total, code, comment } = this.#counts.between(first, last);
    emitNumlines(this.#cx.trap, element, total, code, comment);
  }

  /** A documentation comment leads the next code from any distance; another only from the line above. */
  #emitComments(): void {
    const { text, comments } = this.#cx.file;
    let lead: Lead | undefined;
    for (let i = 0; i < comments.length; i++) {
      const comment = comments[i];
      const id = this.#emitComment(comment);
      if (comment.style === "doc") lead = { start: comment.start, doc: id };
      else if (!lead && startsLine(text, comment.start)) lead = { start: comment.start, doc: undefined };
      const next = skipSpace(text, comment.end);
      if (lead?.doc === undefined && BLANK_LINE.test(text.slice(comment.end, next))) lead = undefined;
      if (next === comments[i + 1]?.start) continue;
      if (lead) this.#leads.set(next, lead);
      lead = undefined;
    }
  }

  #emitComment(comment: Comment): Id<"ktcomment"> {
    const { trap, file } = this.#cx;
    const text = file.text.slice(comment.start, comment.end);
    const id = trap.fresh<"ktcomment">();
    emitKtComments(trap, id, COMMENT_KINDS[comment.style], text);
    emitHasLocation(trap, id, this.#cx.location(comment));
    return id;
  }
}

function skipSpace(text: string, at: number): number {
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}

function startsLine(text: string, at: number): boolean {
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at === 0 || text[at - 1] === "\n";
}
