import { LineMap } from "../../platform/line_map.ts";
import type { TrapDomain } from "../../trap/domain.ts";
import type { Label } from "../../trap/label.ts";
import type { TrapClass } from "../../trap/trap_class.ts";
import { faultDiagnostic } from "../fault.ts";
import type { Diagnostic, SessionHost, SourceRange, SourceText } from "../language.ts";
import { Comment, UnspecifiedElement } from "./generated/classes.ts";
import { fileLabel, locationLabel } from "./rows.ts";
import { type Span, type SyntaxTree, TreeNode, Untranslatable } from "./syntax_tree.ts";

/** Elements nested deeper than this are written later, from an empty stack. */
const MAX_DEPTH = 150;

/** The label of code that could not be translated. */
export type Unspecified = Label<"unspecified_element">;

/** One source on its way into TRAP: its tree, and the means to write located elements. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly label: Label<"file">;
  readonly #lines: LineMap;
  readonly #postponed: (() => void)[] = [];
  #depth = 0;

  constructor(source: SourceText, readonly tree: SyntaxTree, readonly trap: TrapDomain, readonly host: SessionHost) {
    this.path = source.path;
    this.text = source.text;
    this.label = fileLabel(trap, source.path);
    this.#lines = new LineMap(source.text);
  }

  /**
   * Writes an element at `span`, under `id` if one is given. If `properties` throws, the label becomes that of an
   * unspecified element. In very deep code `properties` runs only after the translator has returned, so it must take
   * its context (a scope, say) from its closure and not from state that changes.
   */
  emit<Tag extends string, Entry extends { readonly location: Label }>(
    type: TrapClass<Tag, Entry>,
    span: Span,
    properties: () => Omit<Entry, "location">,
    id: Label<Tag> = this.trap.fresh(),
  ): Label<Tag> {
    if (this.#depth >= MAX_DEPTH) {
      this.#postponed.push(() => this.emit(type, span, properties, id));
      return id;
    }
    let entry: Omit<Entry, "location">;
    this.#depth++;
    try {
      entry = properties();
    } catch (thrown) {
      this.#giveUp(span, thrown, id as Label as Unspecified);
      return id;
    } finally {
      this.#depth--;
    }
    (entry as { location?: Label }).location = this.location(span);
    return type.emit(this.trap, entry as Entry, id);
  }

  /** Runs `translate`, and gives an unspecified element if it throws. */
  guard<Result>(span: Span, translate: () => Result): Result | Unspecified {
    try {
      return translate();
    } catch (thrown) {
      return this.#giveUp(span, thrown);
    }
  }

  /** Stands in for a node that is not translated. A syntax error has its diagnostic already; others get one here. */
  unspecified(node: TreeNode, cause = "it is not expected here"): Unspecified {
    return this.#giveUp(node, new Untranslatable(cause));
  }

  location(span: Span): Label<"location"> {
    return locationLabel(this.trap, this.label, this.rangeOf(span));
  }

  /** An empty span is given the character at its start. */
  rangeOf({ start, end }: Span): SourceRange {
    const lines = this.#lines;
    const last = Math.max(start, end - 1);
    const startLine = lines.lineOf(start);
    const endLine = lines.lineOf(last);
    return {
      startLine,
      startColumn: lines.columnOf(start, startLine),
      endLine,
      endColumn: lines.columnOf(last, endLine),
    };
  }

  report(span: Span, diagnostic: Omit<Diagnostic, "range">): void {
    this.host.report({ ...diagnostic, range: this.rangeOf(span) });
  }

  /** Counts a use of a name, for the summary of the run. */
  countName(isBound: boolean): void {
    this.host.count("names");
    if (isBound) this.host.count("boundNames");
  }

  /** Writes the elements that were too deep to write at once. Call it before using what their translation gathers. */
  drain(): void {
    for (let write; (write = this.#postponed.pop());) write();
  }

  /** Writes what is left once the translator has returned: deep elements, comments and syntax errors. */
  finish(): void {
    this.drain();
    for (const comment of this.tree.comments) this.emit(Comment, comment, () => ({ text: comment.text }));
    for (const error of this.tree.errors) {
      this.report(error, { severity: "error", code: "syntax-error", message: error.message });
    }
    if (this.tree.errors.length > 0) this.host.count("filesWithSyntaxErrors");
  }

  #giveUp(span: Span, thrown: unknown, id?: Unspecified): Unspecified {
    const nodeType = span instanceof TreeNode ? span.type : "code";
    const subject = `this ${nodeType.replaceAll("_", " ")}`;
    if (!(thrown instanceof Untranslatable)) this.report(span, faultDiagnostic(thrown, subject));
    else if (!this.tree.errors.some(({ start, end }) => start <= span.end && span.start <= end)) {
      const message = `${subject} was not extracted: ${thrown.message}`;
      this.report(span, { severity: "error", code: "untranslated", message });
    }
    this.host.count("unspecified");
    return UnspecifiedElement.emit(this.trap, { location: this.location(span), nodeType }, id);
  }
}
