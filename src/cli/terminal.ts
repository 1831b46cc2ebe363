/** All of the program's output passes through here. */
import { causeOf, UserError } from "../platform/user_error.ts";
import { unicodeEscape } from "../platform/wording.ts";

// deno-lint-ignore no-control-regex -- these are the characters that a terminal would obey
const CONTROLS = /[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const BATCH_LENGTH = 1 << 16;
const ERASE_LINE = "\r\x1b[K";

const encoder = new TextEncoder();
let isStatusShown = false;

/** Spells out line ends, escape sequences and direction overrides, so that text stays inert and on one line. */
export function terminalSafe(text: string): string {
  return text.replace(CONTROLS, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}

/** Writes results to standard output as they are. Each call is a system call, so batch rows. */
export function writeOutput(text: string): void {
  showStatus("");
  try {
    writeAll(Deno.stdout, text);
  } catch (thrown) {
    const cause = thrown instanceof Deno.errors.BrokenPipe ? "its reader has closed the pipe" : causeOf(thrown);
    throw new UserError(`cannot write to standard output: ${cause}`);
  }
}

/** Writes lines of results as they are, in batches. */
export function writeLines(lines: Iterable<string>): void {
  let batch = "";
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    writeOutput(batch);
    batch = "";
  }
  writeOutput(batch);
}

/** Prints a result, made safe, and a line end. */
export function printLine(text: string): void {
  writeOutput(`${safeLines(text)}\n`);
}

/** Prints a diagnostic or summary, made safe, to standard error. */
export function printNote(text: string): void {
  showStatus("");
  writeError(`${safeLines(text)}\n`);
}

/** Prints a note from another thread, which cannot know whether a line of progress is showing. */
export function printLastLine(text: string): void {
  writeError(`${isOnTerminal() ? ERASE_LINE : ""}${safeLines(text)}\n`);
}

/** Replaces the line of progress, which only a terminal sees. Empty text erases it. */
export function showStatus(text: string): void {
  if (text === "" ? !isStatusShown : !isOnTerminal()) return;
  isStatusShown = text !== "";
  writeError(ERASE_LINE + terminalSafe(text));
}

function isOnTerminal(): boolean {
  return Deno.stderr.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

function safeLines(text: string): string {
  return text.split("\n").map(terminalSafe).join("\n");
}

function writeError(text: string): void {
  try {
    writeAll(Deno.stderr, text);
  } catch {
    // There is nowhere left to say so, and the work itself can go on.
  }
}

function writeAll(stream: { writeSync(bytes: Uint8Array): number }, text: string): void {
  const bytes = encoder.encode(text);
  for (let written = 0; written < bytes.length;) written += stream.writeSync(bytes.subarray(written));
}
