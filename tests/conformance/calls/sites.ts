/** Finds the lines of source and of bytecode that belong to a call. */
import { basename } from "@std/path";
import type { Place } from "../../../src/db/java/locations.ts";
import type { JavaProgram } from "../../../src/db/java/program.ts";
import type { WrittenCall } from "../../../src/db/java/written_calls.ts";
import { decodeText } from "../../../src/platform/decode_text.ts";
import { calleeReader } from "./callees.ts";
import { type Instruction, lineKey } from "./source_lines.ts";
import type { Site } from "./verdicts.ts";

/** The source files of a database. */
export class Sources {
  readonly #program: JavaProgram;
  readonly #packages: ReadonlyMap<string, string>;
  readonly #lines = new Map<string, string[]>();

  constructor(program: JavaProgram) {
    this.#program = program;
    const rows = program.database.query<{ file: string; name: string }>(
      "SELECT f.name AS file, p.nodeName AS name FROM cupackage JOIN files f USING (id) JOIN packages p ON p.id = packageid",
    );
    this.#packages = new Map(rows.map(({ file, name }) => [file, name.replaceAll(".", "/")]));
  }

  text(file: string, line: number): string {
    if (!this.#lines.has(file)) this.#lines.set(file, decodeText(Deno.readFileSync(file)).text.split("\n"));
    return this.#lines.get(file)![line - 1] ?? "";
  }

  /** The lines on which a call has more than punctuation outside its receiver and arguments; at least one. */
  ownLines({ id, place }: WrittenCall): number[] {
    if (place.line === place.endLine) return [place.line];
    const { locations } = this.#program;
    // An implicit receiver or a qualifying type has the call's own location.
    const parts = this.#program.children(id).filter((child) => locations.of(child) !== locations.of(id))
      .flatMap((child) => locations.place(locations.of(child)) ?? []);
    const own = linesOf(place).filter((line) => {
      const text = this.text(place.file, line).replace(/\/\/.*|\w+ =(?!=)/g, (skipped) => " ".repeat(skipped.length));
      return [...text.matchAll(/[^\s.,?(){}]/g)].some(({ index }) => {
        return covers(place, line, index + 1) && !parts.some((part) => covers(part, line, index + 1));
      });
    });
    return own.length > 0 ? own : [place.line];
  }

  /** What `judge` needs to know of bound calls. */
  sites(calls: readonly WrittenCall[], byLine: ReadonlyMap<string, readonly Instruction[]>): Site[] {
    const calleeOf = calleeReader(this.#program);
    return calls.map((call) => {
      const { file } = call.place;
      const codeOn = (lines: readonly number[]) => {
        return lines.map((line) => byLine.get(lineKey(this.#packages.get(file) ?? "", basename(file), line)))
          .filter((code) => code !== undefined);
      };
      const lines = this.ownLines(call);
      const own = codeOn(lines);
      return {
        callee: calleeOf(call.callee),
        text: lines.map((line) => this.text(file, line)).join("\n"),
        instructions: own.length === 0 ? undefined : own.flat(),
        nearby: codeOn(linesOf(call.place)).flat(),
      };
    });
  }
}

function linesOf({ line, endLine }: Place): number[] {
  return Array.from({ length: endLine - line + 1 }, (_, offset) => line + offset);
}

function covers(place: Place, line: number, column: number): boolean {
  return (line > place.line || line === place.line && column >= place.column) &&
    (line < place.endLine || line === place.endLine && column <= place.endColumn);
}
