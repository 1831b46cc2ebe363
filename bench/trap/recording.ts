import { extract } from "../../mod.ts";
import { TrapDomain } from "../../src/trap/domain.ts";
import type { KeyBuilder } from "../../src/trap/key_builder.ts";
import type { Label } from "../../src/trap/label.ts";
import { corpus, filesUnder } from "../../tests/conformance/corpus.ts";
import { TempFolder } from "../../tests/support/temp_folder.ts";

/** A line of TRAP. */
export type Line =
  | { readonly kind: "fresh"; readonly label: number }
  | { readonly kind: "location"; readonly label: number; readonly numbers: readonly number[] }
  | { readonly kind: "key"; readonly label: number; readonly key: string }
  | { readonly kind: "row"; readonly table: string; readonly values: readonly (string | number)[] };

/** A TRAP file that the extractor wrote. */
export interface RecordedFile {
  readonly bytes: Uint8Array;
  readonly lines: readonly Line[];
}

/** The labels that the extractor asked one domain for, in order, repeats included. */
export interface Lookups {
  /** A file and four coordinates for each. */
  readonly locations: number[];
  /** The texts and labels of each key. */
  readonly keys: (string | Label)[][];
}

interface Recording {
  readonly files: readonly RecordedFile[];
  readonly lookups: readonly Lookups[];
}

const LINE = /#(\d+)=(?:\*|@"([^"]*)")\n|(\w+)\(([^")]*(?:"[^"]*"[^")]*)*)\)\n/y;

let recording: Promise<Recording> | undefined;

/** What extracting the first library of the open corpus looks up and writes. It is extracted once a run. */
export function recordedExtraction(): Promise<Recording> {
  return recording ??= record();
}

async function record(): Promise<Recording> {
  const [{ sources, dependencies }] = corpus();
  using folder = new TempFolder();
  const lookups = await lookupsDuring(() => {
    return extract({
      paths: [sources],
      classpath: dependencies,
      database: folder.path,
      compression: "none",
      threads: 1,
    });
  });
  const files = filesUnder(folder.join("trap"), ".trap").map((path) => {
    const bytes = Deno.readFileSync(path);
    return { bytes, lines: linesOf(new TextDecoder().decode(bytes), path) };
  });
  return { files, lookups };
}

/** TRAP shows only the first lookup of each label, so these are overheard on their way into the domain. */
async function lookupsDuring(work: () => Promise<unknown>): Promise<Lookups[]> {
  const heard = new Map<TrapDomain, Lookups>();
  const logOf = (trap: TrapDomain) => heard.getOrInsertComputed(trap, () => ({ locations: [], keys: [] }));
  const { key, location } = TrapDomain.prototype;
  Object.assign(TrapDomain.prototype, {
    key(this: TrapDomain, prefix: string) {
      return overheard(key.call(this, prefix), [prefix], logOf(this));
    },
    location(this: TrapDomain, ...range: Parameters<typeof location>) {
      logOf(this).locations.push(...range);
      return location.apply(this, range);
    },
  });
  try {
    await work();
  } finally {
    Object.assign(TrapDomain.prototype, { key, location });
  }
  return [...heard.values()];
}

function overheard(key: KeyBuilder, parts: (string | Label)[], log: Lookups): KeyBuilder {
  return {
    text(text) {
      parts.push(text);
      key.text(text);
      return this;
    },
    label(label) {
      parts.push(label);
      key.label(label);
      return this;
    },
    labels(labels, separator) {
      labels.forEach((label, i) => (i === 0 ? this : this.text(separator)).label(label));
      return this;
    },
    intern() {
      log.keys.push(parts);
      return key.intern();
    },
  };
}

function linesOf(text: string, path: string): Line[] {
  const lines: Line[] = [];
  for (LINE.lastIndex = 0; LINE.lastIndex < text.length;) {
    const match = LINE.exec(text);
    if (match === null) throw new Error(`${path} has a line that our writer does not write`);
    const [, label, key, table, fields] = match;
    lines.push(table === undefined ? definition(Number(label), key) : { kind: "row", table, values: valuesOf(fields) });
  }
  return lines;
}

function definition(label: number, key: string | undefined): Line {
  if (key === undefined) return { kind: "fresh", label };
  const location = /^loc,\{#(\d+)\},(\d+),(\d+),(\d+),(\d+)$/.exec(key);
  return location ? { kind: "location", label, numbers: location.slice(1).map(Number) } : { kind: "key", label, key };
}

function valuesOf(fields: string): (string | number)[] {
  return fields.match(/(?:"[^"]*")+|[^,]+/g)!.map((token) => {
    return token[0] === '"' ? token.slice(1, -1).replaceAll('""', '"') : Number(token.replace("#", ""));
  });
}
