/**
 * Ends a command with one line when a signal or a full heap interrupts it. The main thread may be too busy to hear a
 * signal, so a worker listens.
 */
import { removeTree } from "../platform/folder_tree.ts";
import { watchHeap } from "../platform/heap.ts";
import { ExitStatus } from "./command.ts";
import { printLastLine } from "./terminal.ts";

const WORKER_NAME = "interruption";
const SIGNALS: readonly Deno.Signal[] = Deno.build.os === "windows" ? ["SIGINT"] : ["SIGINT", "SIGTERM"];
/** Other threads are still writing to a temporary folder while it is removed. */
const REMOVAL_TRIES = 5;
const BLOCKING_MS = 100;

/** The flag that the worker raises, and then each folder to remove. */
type Message = Int32Array | string;

let listener: { readonly worker: Worker; readonly flag: Int32Array } | undefined;
const temporaryFolders: string[] = [];

/** Starts listening. Until the worker is up, a signal ends the process without a word. */
export function listenForInterruption(): void {
  const worker = new Worker(import.meta.url, { type: "module", name: WORKER_NAME });
  listener = { worker, flag: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
  worker.postMessage(listener.flag);
  watchHeap(endForLackOfMemory);
}

/** Has a temporary folder removed if the command is interrupted. */
export function removeOnInterruption(folder: string): void {
  temporaryFolders.push(folder);
  listener?.worker.postMessage(folder);
}

/** After an interruption, waits for the process to end: any other failure is only its consequence. */
export function yieldToInterruption(): void {
  if (listener !== undefined) Atomics.wait(listener.flag, 0, 1);
}

/** An exception would not do: extractors contain those, and go on. */
function endForLackOfMemory(limitMegabytes: number): never {
  for (const folder of temporaryFolders) remove(folder);
  const setting = `DENO_V8_FLAGS=--max-old-space-size=${limitMegabytes * 2}`;
  // What `deno compile` makes does not read that variable.
  const remedy = Deno.build.standalone ? `use trapline's npm package, with ${setting}` : `set ${setting}`;
  printLastLine(`trapline: out of memory: the heap's limit is ${limitMegabytes} MB; to raise it, ${remedy}`);
  Deno.exit(ExitStatus.couldNotRun);
}

function serve(): void {
  const messages: Message[] = [];
  addEventListener("message", (event) => messages.push((event as MessageEvent<Message>).data));
  for (const signal of SIGNALS) {
    Deno.addSignalListener(signal, function end() {
      for (const message of messages) typeof message === "string" ? remove(message) : Atomics.store(message, 0, 1);
      printLastLine(`trapline: interrupted by ${signal} before the work was finished`);
      // Dying of the signal tells a calling script to stop too.
      Deno.removeSignalListener(signal, end);
      Deno.kill(Deno.pid, Deno.build.os === "windows" ? "SIGKILL" : signal);
      // The signal is ignored in a job that a script has put in the background.
      setTimeout(() => Deno.kill(Deno.pid, "SIGKILL"), 200);
    });
  }
}

/** The other threads would make the folder again, so a file stands in its place until their next write has failed. */
function remove(folder: string, tries = REMOVAL_TRIES): void {
  try {
    const aside = `${folder}-${tries}`;
    Deno.renameSync(folder, aside);
    try {
      Deno.writeTextFileSync(folder, "");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, BLOCKING_MS);
    } finally {
      removeTree(aside);
    }
    removeTree(folder);
  } catch {
    if (tries > 1) remove(folder, tries - 1);
  }
}

if (self.name === WORKER_NAME) serve();
