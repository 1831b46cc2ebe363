import { type DecodedText, decodeText } from "../platform/decode_text.ts";
import { checkHeap } from "../platform/heap.ts";
import { readProjectFile } from "../platform/read_file.ts";
import { causeOf } from "../platform/user_error.ts";
import type { TrapDomain } from "../trap/domain.ts";
import { faultDiagnostic } from "./fault.ts";
import type { Diagnostic, Extractor, Session, SessionHost, SourceText } from "./language.ts";
import { archiveSource, type Output, sharedTrapName, sourceTrapName, writeTrap } from "./output.ts";
import { addCount, type Counters, countLines, emptyTally } from "./tally.ts";

/** One try at a source. What it reports and counts is kept apart until it is known to stand. */
interface Attempt {
  readonly path: string;
  readonly diagnostics: Diagnostic[];
  readonly counters: Counters;
  /** Set once the source has been extracted. */
  lines?: number;
  exposed?: string;
  state: "written" | "withdrawn" | "claimed elsewhere";
}

type SharedFile = readonly [name: string, write: (trap: TrapDomain) => void];

/** Decodes a source as its language would have it. */
export function decodeSource(extractor: Extractor<unknown>, bytes: Uint8Array): DecodedText {
  return extractor.decode?.(bytes) ?? decodeText(bytes);
}

/** Turns sources into TRAP files on one thread, and contains whatever goes wrong with each. */
export class SourceWriter implements SessionHost {
  readonly tally = emptyTally();
  readonly #askedFor = new Set<string>();
  /** Shared files that were asked for while another was being written. */
  #waiting: SharedFile[] | undefined;
  #inHand: Attempt | undefined;
  /** What the source or shared file in hand has asked for. */
  #needs = new Set<string>();

  constructor(private readonly extractor: Extractor<unknown>, private readonly output: Output) {}

  /** Extracts one source, unless another process has claimed it. */
  writeSource(session: Session, path: string): void {
    checkHeap();
    const needs = this.#needs = new Set();
    let attempt: Attempt;
    do attempt = this.#attempt(session, path); while (attempt.state === "withdrawn");
    const { state, lines, counters, exposed } = attempt;
    if (state === "claimed elsewhere") return void this.tally.claimedElsewhere++;
    const diagnostics = attempt.diagnostics.filter(({ quiet }) => !quiet);
    this.tally.sources.push({
      path,
      lines,
      counters: lines === undefined ? {} : counters,
      diagnostics,
      exposed: lines === undefined ? undefined : exposed,
      needs: [...needs],
    });
  }

  readSource(path: string): SourceText | undefined {
    checkHeap();
    try {
      return { path, text: decodeSource(this.extractor, readProjectFile(path)).text };
    } catch {
      return undefined;
    }
  }

  report(diagnostic: Diagnostic): void {
    const source = this.#inHand;
    if (source !== undefined && (diagnostic.path ?? source.path) === source.path) {
      source.diagnostics.push({ ...diagnostic, path: source.path });
    } else this.tally.runDiagnostics.push(diagnostic);
  }

  writeShared(name: string, write: (trap: TrapDomain) => void): void {
    this.#needs.add(name);
    if (this.#askedFor.has(name)) return;
    this.#askedFor.add(name);
    // One at a time, since a chain of needs may be longer than the stack.
    if (this.#waiting !== undefined) this.#waiting.push([name, write]);
    else this.#writeWithNeeds([name, write]);
  }

  expose(text: string): void {
    if (this.#inHand) this.#inHand.exposed = text;
  }

  count(counter: string, amount = 1): void {
    addCount((this.#inHand ?? this.tally).counters, counter, amount);
  }

  #writeWithNeeds(file: SharedFile): void {
    // Which source asks first is a matter of chance, so nothing that happens here may show in that source's file.
    const [source, needs] = [this.#inHand, this.#needs];
    [this.#inHand, this.#waiting] = [undefined, [file]];
    try {
      for (let next; (next = this.#waiting.pop());) this.#writeOneShared(...next);
    } finally {
      [this.#inHand, this.#needs, this.#waiting] = [source, needs, undefined];
    }
  }

  #writeOneShared(name: string, write: (trap: TrapDomain) => void): void {
    const needs = this.#needs = new Set();
    const warn = (message: string) => this.report(truncation(`${name}: ${message}`));
    try {
      if (!writeTrap(this.output, sharedTrapName(name), warn, write)) return;
    } catch (thrown) {
      this.report(faultDiagnostic(thrown, name));
    }
    this.tally.shared.set(name, [...needs]);
  }

  #attempt(session: Session, path: string): Attempt {
    const attempt: Attempt = this.#inHand = { path, diagnostics: [], counters: {}, state: "written" };
    const write = (writeFacts?: (trap: TrapDomain) => void) =>
      writeTrap(this.output, sourceTrapName(path), (message) => this.report(truncation(message)), (trap) => {
        writeFacts?.(trap);
        if (attempt.diagnostics.length > 0) this.extractor.writeDiagnostics(trap, [...attempt.diagnostics]);
      });
    try {
      let source: SourceText | undefined;
      const isOurs = write((trap) => {
        source = this.#take(path);
        if (source === undefined || session.extract(source, trap) !== "again") return;
        attempt.state = "withdrawn";
        throw new Error("withdrawn, so that the file is dropped");
      });
      if (!isOurs) attempt.state = "claimed elsewhere";
      if (source !== undefined) attempt.lines = countLines(source.text);
    } catch (thrown) {
      if (attempt.state !== "withdrawn") {
        this.report(faultDiagnostic(thrown, "the file"));
        write();
      }
    }
    this.#inHand = undefined;
    return attempt;
  }

  /** Reads, archives and decodes the source in hand. */
  #take(path: string): SourceText | undefined {
    let bytes: Uint8Array;
    try {
      bytes = readProjectFile(path);
    } catch (thrown) {
      this.report({ severity: "error", code: "unreadable-file", message: `cannot read the file: ${causeOf(thrown)}` });
      return undefined;
    }
    const { text, encoding, flaw } = decodeSource(this.extractor, bytes);
    if (flaw !== undefined) this.report(invalidBytes(flaw));
    // CodeQL reads every archived file as UTF-8.
    archiveSource(this.output, path, encoding === "utf-8" ? bytes : new TextEncoder().encode(text));
    return { path, text };
  }
}

function invalidBytes({ message, line, column }: NonNullable<DecodedText["flaw"]>): Diagnostic {
  const range = { startLine: line, startColumn: column, endLine: line, endColumn: column };
  return { severity: "warning", code: "invalid-bytes", message, range };
}

function truncation(message: string): Diagnostic {
  return { severity: "warning", code: "truncated-string", message };
}
