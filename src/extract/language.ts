/**
 * What the driver asks of a language. A run has three steps: `plan` once, on the main thread; `open` once on each
 * thread; then `Session.extract` for each source that the thread is handed.
 */
import type { DecodedText } from "../platform/decode_text.ts";
import type { TrapDomain } from "../trap/domain.ts";

/** A warning means that the code was extracted anyway; an error, that some of it was not. A note is no fault. */
export type Severity = "note" | "warning" | "error";

/** A decoded source file: no byte-order mark, and `\n` for every line end. */
export interface SourceText {
  /** Absolute, with `/` separators. */
  readonly path: string;
  readonly text: string;
}

/** A stretch of a source. Lines and columns count from 1, and the end is inclusive, as in CodeQL. */
export interface SourceRange {
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A problem with the input, or with our handling of it. It reaches the database and the user. */
export interface Diagnostic {
  readonly severity: Severity;
  /** The kind of problem, in kebab case, such as `syntax-error`. */
  readonly code: string;
  /** The cause, without the path. */
  readonly message: string;
  /** The file concerned. Left out during `Session.extract`, it is the source in hand. */
  readonly path?: string;
  readonly range?: SourceRange;
  /** For kinds that come by the thousand, such as unresolved names: stored, but neither printed nor counted. */
  readonly quiet?: boolean;
}

/** The options that a language may heed. */
export interface LanguageOptions {
  /** Absolute paths of jars and class folders. */
  readonly classpath: readonly string[];
  readonly moduleName?: string;
  /** As the user spelled it. */
  readonly jvmDefault?: string;
  /** Tells where dependency caches are: `HOME`, `ANDROID_HOME` and the like. */
  readonly environment: Readonly<Record<string, string | undefined>>;
}

/** What a language plans from. All paths are absolute, with `/` separators. */
export interface PlanRequest {
  /** The files and folders that the user named. */
  readonly roots: readonly string[];
  /** Every source of this language, sorted, whichever shard is being extracted. */
  readonly sources: readonly string[];
  readonly options: LanguageOptions;
  report(diagnostic: Diagnostic): void;
}

/** What a language made of the request. */
export interface Planned<Plan> {
  /** The sources to extract: the request's, less those that are not for this platform. */
  readonly sources: readonly string[];
  /** Copied to each thread, so it must survive `structuredClone`. */
  readonly plan: Plan;
}

/** What the driver offers to a session. */
export interface SessionHost {
  /**
   * Decodes any source of the project; undefined if it cannot be read. The driver reports such faults itself, when
   * that source's turn comes. Nothing is cached.
   */
  readSource(path: string): SourceText | undefined;
  /**
   * A diagnostic about the source in hand goes into that source's TRAP file. Any other (a corrupt jar) is stored once
   * for the run, however many threads report it. Report a source's syntax errors when extracting it, not in `open`.
   */
  report(diagnostic: Diagnostic): void;
  /**
   * Writes a TRAP file that belongs to no one source, such as a library class's, unless another thread or process has
   * claimed it. `name` is any text that identifies it; `/` makes folders. Call it for every file that needs
   * this one: that is how a later run knows what to keep. From within another `write`, it is put off until that has
   * ended. If `write` throws, the file is dropped and the fault becomes a diagnostic.
   */
  writeShared(name: string, write: (trap: TrapDomain) => void): void;
  /**
   * Tells what other files' facts can depend on in the source in hand, beyond its `Incremental.outline`. After an edit,
   * those facts are kept only if this was said both times, and is the same.
   */
  expose(text: string): void;
  /** Adds to a figure of the summary. Figures are summed over threads. */
  count(counter: string, amount?: number): void;
}

/** One thread's view of the project. */
export interface Session {
  /**
   * Writes one source's facts. If it throws, the file is written again with only diagnostics, and the run goes on.
   * Returning `"again"` drops the facts, diagnostics and counts of this call and asks for another; the session must see
   * to it that this ends.
   */
  extract(source: SourceText, trap: TrapDomain): "again" | void;
  /** Releases open files, after this thread's last source. */
  close?(): void;
}

/** Promises that a session reads nothing but the plan, the sources and the plan's libraries, so that facts can be kept. */
export interface Incremental<Plan> {
  /** The other files and folders that a session may read. */
  libraries?(plan: Plan): readonly string[];
  /** What its syntax shows other files of a source. Without it, any edit has every source extracted again. */
  outline?(source: SourceText): string | Promise<string>;
}

/** A language's implementation. A `UserError` thrown from any of its methods ends the run. */
export interface Extractor<Plan> {
  plan(request: PlanRequest): Planned<Plan> | Promise<Planned<Plan>>;
  open(plan: Plan, host: SessionHost): Session | Promise<Session>;
  /** Without it, every run starts afresh. */
  readonly incremental?: Incremental<Plan>;
  /** For a language whose files can name their own encoding. Undefined leaves a file to the usual detection. */
  decode?(bytes: Uint8Array): DecodedText | undefined;
  /** Stores diagnostics in this language's tables. Called at most once for a TRAP file, last. */
  writeDiagnostics(trap: TrapDomain, diagnostics: readonly Diagnostic[]): void;
  /** Words the counters for the summary line, as in `["97% of calls bound"]`. */
  summarize(counters: Readonly<Record<string, number>>): string[];
}

/** What is known of a language without loading its code. */
export interface Language {
  /** Its name in the database folder and for `--language`. */
  readonly name: string;
  /** Other names that `--language` accepts. */
  readonly aliases?: readonly string[];
  /** With the dot. */
  readonly extensions: readonly string[];
  /** What one thread comes to hold for each byte of a large project, as measured. */
  readonly memoryPerByte: number;
  load(): Promise<{ extractor: Extractor<unknown> }>;
}
