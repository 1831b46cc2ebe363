/**
 * A language small enough to test the driver with. Each word of a source becomes a keyed label, and a few words make
 * the extractor misbehave. Diagnostics become labels too.
 */
import type { Extractor, Language, SessionHost } from "../../../src/extract/language.ts";
import type { Installation } from "../../../src/extract/run_job.ts";
import type { TrapDomain } from "../../../src/trap/domain.ts";

const isWorker = !("Window" in globalThis);

const extractor: Extractor<null> = {
  plan: ({ sources }) => ({ sources, plan: null }),
  incremental: { outline: ({ text }) => String(text.match(/export:\S+/g)) },
  open(_, host) {
    host.count("sessions");
    const retried = new Set<string>();
    return {
      extract({ path, text }, trap) {
        host.expose(String(text.match(/infer:\S+/g)));
        for (const word of text.split(/\s+/).filter((word) => word !== "")) {
          if (word === "again" && retried.size < retried.add(path).size) return "again";
          act(word, trap, host);
        }
      },
    };
  },
  writeDiagnostics(trap, diagnostics) {
    for (const { severity, code } of diagnostics) trap.keyed(`${severity};${code}`);
  },
  summarize: (counters) => Object.entries(counters).map(([name, count]) => `${count} ${name}`).sort(),
};

function act(word: string, trap: TrapDomain, host: SessionHost): void {
  const [verb, argument] = word.split(":");
  trap.keyed(word);
  host.count("words");
  if (verb === "crash") throw new TypeError("the extractor broke");
  if (verb === "nest") host.count("levels", depth(Number(argument)));
  if (verb === "warn") host.report({ severity: "warning", code: argument, message: argument });
  if (verb === "hush") host.report({ severity: "warning", code: argument, message: argument, quiet: true });
  if (verb === "jar") host.report({ severity: "error", code: "corrupt-jar", message: "corrupt", path: argument });
  if (verb === "pause") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(argument));
  if (verb === "meet") meet(argument, Number(word.split(":")[2]));
  if (verb === "die" && isWorker) Deno.exit(3);
  if (verb === "hog" && isWorker) exhaustHeap();
  if (verb === "use") use(argument, host);
}

/** The library `B>A` needs the library `A`. */
function use(library: string, host: SessionHost): void {
  host.writeShared(library, (shared) => {
    shared.keyed(`library;${library}`);
    host.count("libraries");
    if (library.includes(">")) use(library.slice(library.indexOf(">") + 1), host);
    if (library === "broken") throw new TypeError("the library broke");
  });
}

function exhaustHeap(): never {
  for (const kept = [];;) kept.push({ index: kept.length });
}

function depth(levels: number): number {
  return levels === 0 ? 0 : depth(levels - 1) + 1;
}

/** Blocks until `parties` sources have reached this word, so each must be on a thread or process of its own. */
function meet(folder: string, parties: number): void {
  Deno.mkdirSync(folder, { recursive: true });
  Deno.writeTextFileSync(`${folder}/${crypto.randomUUID()}`, "");
  const deadline = Date.now() + 60_000;
  while ([...Deno.readDirSync(folder)].length < parties) {
    if (Date.now() > deadline) throw new Error("the others never came");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  }
}

const language = (name: string): Language => ({
  name,
  extensions: [`.${name}`],
  memoryPerByte: 1,
  load: () => Promise.resolve({ extractor }),
});

/** Two languages, for `.words` and `.notes` files. */
export const WORDS: Installation = {
  languages: [language("words"), language("notes")],
  code: new URL(".", import.meta.url).href,
  loadThreadEntry: () => import("./thread_entry.ts"),
};
