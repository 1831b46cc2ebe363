import { assertEquals } from "@std/assert";
import { emitterName } from "../../src/codegen/ts/emitters.ts";
import type { Column, Table } from "../../src/dbscheme/model.ts";
import { parseDbscheme } from "../../src/dbscheme/parser.ts";
import * as emitters from "../../src/languages/jvm/generated/emitters.ts";
import dbscheme from "../../src/languages/jvm/generated/java.dbscheme" with { type: "text" };
import { TrapDomain } from "../../src/trap/domain.ts";
import { MemorySink, type TrapSink } from "../../src/trap/sink.ts";
import type { Figure } from "../../tests/conformance/figures.ts";
import { TempFolder } from "../../tests/support/temp_folder.ts";
import { bestTimes, speedup } from "../timing.ts";
import { recordedExtraction, type RecordedFile } from "./recording.ts";

const { tables } = parseDbscheme(dbscheme, "java.dbscheme");
const [FRESH, LOCATION, KEY] = [tables.length, tables.length + 1, tables.length + 2];

/** A file's lines, flattened so that replaying them costs little: `numbers` holds each line's code, then its numbers. */
interface Tape {
  readonly numbers: Int32Array;
  /** Strings and floats. */
  readonly others: readonly (string | number)[];
  readonly keys: readonly { readonly text: string; readonly words: Int32Array; readonly length: number }[];
}

/** What a writer in plain JavaScript does: join template strings, and encode them a large batch at a time. */
class StringWriter {
  static readonly #encoder = new TextEncoder();
  #pending = "";

  constructor(readonly sink: TrapSink) {}

  line(text: string): void {
    this.#pending += text;
    if (this.#pending.length > 1 << 16) this.flush();
  }

  flush(): void {
    this.sink.write(StringWriter.#encoder.encode(this.#pending));
    this.#pending = "";
  }
}

/** Replays real TRAP through the generated emitters and through template strings, into a file. */
export async function measure(): Promise<Figure[]> {
  const files = (await recordedExtraction()).files;
  const tapes = files.map(tapeOf);
  const [viaEmitters, viaTemplates] = [emitterPlayer(), templatePlayer()];
  const ours = (tape: Tape, sink: TrapSink) => viaEmitters(tape, new TrapDomain(sink, () => {}));
  const rival = (tape: Tape, sink: TrapSink) => viaTemplates(tape, new StringWriter(sink));
  for (const play of [ours, rival]) {
    files.forEach(({ bytes }, i) => {
      const sink = new MemorySink();
      play(tapes[i], sink);
      assertEquals(sink.text(), new TextDecoder().decode(bytes));
    });
  }

  using folder = new TempFolder();
  using output = Deno.openSync(folder.join("output"), { write: true, create: true });
  const sink: TrapSink = {
    write(bytes) {
      for (let done = 0; done < bytes.length;) done += output.writeSync(bytes.subarray(done));
    },
  };
  const eachFile = (write: (index: number) => void) => () => {
    files.forEach((_, index) => {
      output.seekSync(0, Deno.SeekMode.Start);
      write(index);
    });
  };
  const times = bestTimes({
    ours: eachFile((i) => ours(tapes[i], sink)),
    rival: eachFile((i) => rival(tapes[i], sink)),
    bare: eachFile((i) => sink.write(files[i].bytes)),
  }, 15);
  const lines = files.reduce((sum, file) => sum + file.lines.length, 0);
  const megabytes = files.reduce((sum, file) => sum + file.bytes.length, 0) / 1e6;
  return [
    speedup("against template strings", times.ours, times.rival, 5),
    speedup("a bare write of the same bytes is faster by", times.bare, times.ours),
    { name: "lines", value: lines / times.ours / 1e6, unit: " M/s", detail: `${lines} in ${files.length} files` },
    { name: "bytes", value: megabytes / times.ours, unit: " MB/s" },
  ];
}

function isInteger({ type }: Column): boolean {
  return type === "int" || type.startsWith("@");
}

function tapeOf({ lines }: RecordedFile): Tape {
  const numbers: number[] = [];
  const others: (string | number)[] = [];
  const keys: string[] = [];
  for (const line of lines) {
    if (line.kind === "fresh") numbers.push(FRESH, line.label);
    else if (line.kind === "location") numbers.push(LOCATION, line.label, ...line.numbers);
    else if (line.kind === "key") {
      numbers.push(KEY, line.label);
      keys.push(line.key);
    } else {
      const code = tables.findIndex(({ name }) => name === line.table);
      numbers.push(code);
      line.values.forEach((value, i) =>
        isInteger(tables[code].columns[i]) ? numbers.push(Number(value)) : others.push(value)
      );
    }
  }
  // Copying lays the strings side by side. Scattered, fetching them would cost more than writing them.
  return { numbers: Int32Array.from(numbers), others: structuredClone(others), keys: spelt(structuredClone(keys)) };
}

/** Each key in the form that each writer has it in after looking it up. */
function spelt(texts: readonly string[]): Tape["keys"] {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(texts.reduce((size, text) => size + encoder.encode(text).length + 4, 0));
  let at = 0;
  return texts.map((text) => {
    const length = encoder.encodeInto(text, bytes.subarray(at)).written;
    const words = new Int32Array(bytes.buffer, at, length + 3 >> 2);
    at += words.byteLength;
    return { text, words, length };
  });
}

const NUMBER = "numbers[n++]";

function valueOf(column: Column): string {
  return isInteger(column) ? NUMBER : "others[o++]";
}

/** Compiles a loop with a call site for each table, as an extractor has. One shared site would slow both writers. */
function player<Writer>(row: (table: Table) => string, fresh: string, location: string, key: string) {
  const cases = [...tables.map(row), fresh, location, key].map((call, code) => `case ${code}: ${call}; break;`);
  const loop = `for (let n = 0, o = 0, k = 0; n < numbers.length;) switch (${NUMBER}) { ${cases.join("\n")} }`;
  const make = new Function(
    "emitters",
    `const { ${Object.keys(emitters)} } = emitters;
    const quoted = (text) => text.includes('"') ? text.replaceAll('"', '""') : text;
    const float = (value) => Number.isInteger(value) ? value.toFixed(1) : value;
    return ({ numbers, others, keys }, out) => { ${loop} out.flush(); };`,
  );
  return make(emitters) as (tape: Tape, out: Writer) => void;
}

function emitterPlayer() {
  return player<TrapDomain>(
    ({ name, columns }) => `${emitterName(name)}(out, ${columns.map(valueOf)})`,
    `out.writer.defineFresh(${NUMBER})`,
    `out.writer.defineLocation(${Array(6).fill(NUMBER)})`,
    `out.writer.defineKeyed(${NUMBER}, keys[k].words, keys[k++].length)`,
  );
}

function templatePlayer() {
  const slot = (expression: string) => `\${${expression}}`;
  const line = (template: string) => `out.line(\`${template}\\n\`)`;
  const field = (column: Column) => {
    if (column.type === "string") return `"${slot(`quoted(${valueOf(column)})`)}"`;
    return column.type === "float"
      ? slot(`float(${valueOf(column)})`)
      : (column.type === "int" ? "" : "#") + slot(NUMBER);
  };
  return player<StringWriter>(
    ({ name, columns }) => line(`${name}(${columns.map(field)})`),
    line(`#${slot(NUMBER)}=*`),
    line(`#${slot(NUMBER)}=@"loc,{#${slot(NUMBER)}},${Array(4).fill(slot(NUMBER))}"`),
    line(`#${slot(NUMBER)}=@"${slot("keys[k++].text")}"`),
  );
}
