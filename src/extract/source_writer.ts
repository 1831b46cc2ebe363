import { type DecodedText, decodeText } from "../platform/decode_text.ts";
import { readProjectFile } from "../platform/read_file.ts";
import { causeOf } from "../platform/user_error.ts";
import type { TrapDomain } from "../trap/domain.ts";
import { faultDiagnostic } from "./fault.ts";
import type { Diagnostic, Extractor, Session, SessionHost, SourceText } from "./language.ts";
import { archiveSource, type Output, sharedTrapName, sourceTrapName, writeTrap } from "./output.ts";
import { addCount, addSource, emptyTally } from "./tally.ts";

/** One try at a source. What it reports and counts is kept apart until it is known to stand. */
interface Attempt {
  readonly path: string;
  readonly diagnostics: Diagnostic[];
  readonly counters: Record<string, number>;
  isWithdrawn: boolean;
}

/** Turns sources into TRAP files on one thread, and contains whatever goes wrong with each. */
export class SourceWriter implements SessionHost {
  readonly tally = emptyTally();
  readonly #askedFor = new Set<string>();
  #inHand: Attempt | undefined;

  constructor(private readonly extractor: Extractor<unknown>, private readonly output: Output) {}

  /** Extracts one source, unless another process has claimed it. */
  writeSource(session: Session, path: string): void {
    let attempt: Attempt;
    do attempt = this.#attempt(session, path); while (attempt.isWithdrawn);
    for (const diagnostic of attempt.diagnostics) if (!diagnostic.quiet) this.tally.sourceDiagnostics.push(diagnostic);
  }

  readSource(path: string): SourceText | undefined {
    try {
      return { path, text: this.#decode(readProjectFile(path)).text };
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
    if (this.#askedFor.has(name)) return;
    this.#askedFor.add(name);
    // Which source asks first is a matter of chance, so nothing that happens here may show in that source's file.
    const source = this.#inHand;
    this.#inHand = undefined;
    try {
      writeTrap(this.output, sharedTrapName(name), (message) => this.report(truncation(`${name}: ${message}`)), write);
    } catch (thrown) {
      this.report(faultDiagnostic(thrown, name));
    } finally {
      this.#inHand = source;
    }
  }

  count(counter: string, amount = 1): void {
    addCount(this.#inHand ?? this.tally, counter, amount);
  }

  #attempt(session: Session, path: string): Attempt {
    const attempt: Attempt = this.#inHand = { path, diagnostics: [], counters: {}, isWithdrawn: false };
    const write = (writeFacts?: (trap: TrapDomain) => void) =>
      writeTrap(this.output, sourceTrapName(path), (message) => this.report(truncation(message)), (trap) => {
        writeFacts?.(trap);
        if (attempt.diagnostics.length > 0) this.extractor.writeDiagnostics(trap, [...attempt.diagnostics]);
      });
    try {
      let source: SourceText | undefined;
      const isOurs = write((trap) => {
        source = this.#take(path);
        attempt.isWithdrawn = source !== undefined && session.extract(source, trap) === "again";
        if (attempt.isWithdrawn) throw new Error("withdrawn, so that the file is dropped");
      });
      if (!isOurs) this.tally.claimedElsewhere++;
      if (source !== undefined) addSource(this.tally, source.text, attempt.counters);
    } catch (thrown) {
      if (!attempt.isWithdrawn) {
        this.report(faultDiagnostic(thrown, "the file"));
        write();
      }
    }
    this.#inHand = undefined;
    return attempt;
  }

  #decode(bytes: Uint8Array): DecodedText {
    return this.extractor.decode?.(bytes) ?? decodeText(bytes);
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
    const { text, encoding, flaw } = this.#decode(bytes);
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
