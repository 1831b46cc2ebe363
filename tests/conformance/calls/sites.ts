/** Finds the lines of source and of bytecode that belong to a call. */
import { basename } from "@std/path";
import type { Place } from "../../../src/db/java/locations.ts";
import type { JavaProgram } from "../../../src/db/java/program.ts";
import type { WrittenCall } from "../../../src/db/java/written_calls.ts";
import { decodeText } from "../../../src/platform/decode_text.ts";
import { calleeReader } from "./callees.ts";
import type { Compiled } from "./matching.ts";
import { type Instruction, lineKey } from "./source_lines.ts";
import type { Site } from "./verdicts.ts";

/** The Kotlin files of a database, with the instructions that each line was compiled to. */
export class Sources {
  readonly #program: JavaProgram;
  readonly #byLine: ReadonlyMap<string, readonly Instruction[]>;
  readonly #packages: ReadonlyMap<string, string>;
  readonly #lines = new Map<string, string[]>();

  constructor(program: JavaProgram, byLine: ReadonlyMap<string, readonly Instruction[]>) {
    this.#program = program;
    this.#byLine = byLine;
    const rows = program.database.query<{ file: string; name: string }>(
      `SELECT f.name AS file, p.nodeName AS name FROM cupackage JOIN files f USING (id)
       JOIN packages p ON p.id = packageid WHERE f.name GLOB '*.kt'`,
    );
    this.#packages = new Map(rows.map(({ file, name }) => [file, name.replaceAll(".", "/")]));
  }

  files(): string[] {
    return [...this.#packages.keys()];
  }

  lines(file: string): string[] {
    if (!this.#lines.has(file)) this.#lines.set(file, decodeText(Deno.readFileSync(file)).text.split("\n"));
    return this.#lines.get(file)!;
  }

  text(file: string, line: number): string {
    return this.lines(file)[line - 1] ?? "";
  }

  /** Undefined for a line that has no code. */
  instructions(file: string, line: number): readonly Instruction[] | undefined {
    return this.#byLine.get(lineKey(this.#packages.get(file) ?? "", basename(file), line));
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
  sites(calls: readonly WrittenCall[], compiled: Compiled): Site[] {
    const program = this.#program;
    const { parent, locations, types } = program;
    const sourceOf = (entity: number) => {
      const place = locations.isInSource(entity) ? locations.place(locations.of(entity)) : undefined;
      return place === undefined ? "" : this.lines(place.file).slice(place.line - 1, place.endLine).join("\n");
    };
    const calleeOf = calleeReader(program, compiled, sourceOf);
    const isStmt = types.test("@stmt");
    const callableAbove = program.nearest(types.test("@callable"), () => false);
    return calls.map((call) => {
      const { id, place } = call;
      const codeOn = (lines: readonly number[]) => {
        return lines.map((line) => this.instructions(place.file, line)).filter((code) => code !== undefined);
      };
      const placeOf = (entity: number) => locations.place(locations.of(entity)) ?? place;
      const lines = this.ownLines(call);
      const own = codeOn(lines);
      const callee = calleeOf(call.callee);
      const holder = callableAbove[id];
      const text = lines.map((line) => this.text(place.file, line)).join("\n");

      // kotlinc gives `super(…)` the line of its class, and a lambda's `componentN` some line of the call around it.
      let span = place;
      if (isStmt(id)) span = { ...place, line: Math.min(placeOf(parent[holder]).line || place.line, place.line) };
      else if (/^component\d+$/.test(callee.name) && text.includes("->")) span = placeOf(holder);
      return {
        callee,
        text,
        isTailCall: call.callee === holder && /\btailrec\b/.test(sourceOf(holder)),
        instructions: own.length === 0 ? undefined : own.flat(),
        nearby: codeOn(linesOf(span)).flat(),
      };
    });
  }
}

/** The numbers of the lines that a place touches. */
export function linesOf({ line, endLine }: Place): number[] {
  return Array.from({ length: endLine - line + 1 }, (_, offset) => line + offset);
}

function covers(place: Place, line: number, column: number): boolean {
  return (line > place.line || line === place.line && column >= place.column) &&
    (line < place.endLine || line === place.endLine && column <= place.endColumn);
}
