/**
 * Threads that run one job each. They are `node:` workers because a web worker's stack is fixed at 2 MB, and it aborts
 * the process when V8's `--stack-size` is set above that.
 */
import { parentPort, Worker, workerData } from "node:worker_threads";
import { UserError } from "./user_error.ts";

const STACK_MEGABYTES = 16;
/** Deno may report that as an orderly exit. */
const OUT_OF_MEMORY = "it ended without an answer, most likely for lack of memory";

type Reply<Result> = { result: Result } | { userError: string } | { fault: string };

/** A thread ended without an answer, as when it runs out of memory. */
export class ThreadCrash extends Error {}

/** A job at work on another thread. */
export interface Thread<Result> {
  readonly result: Promise<Result>;
  stop(): Promise<void>;
}

/** Starts the module `entry`, which must call `serveThread`, on a new thread. */
export function startThread<Result>(entry: string, job: unknown): Thread<Result> {
  const worker = new Worker(new URL(entry), {
    workerData: { entry, job },
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  const result = new Promise<Result>((resolve, reject) => {
    worker.once("message", (reply: Reply<Result>) => {
      if ("result" in reply) resolve(reply.result);
      else reject("userError" in reply ? new UserError(reply.userError) : new Error(reply.fault));
    });
    worker.once("error", (error: Error) => reject(new ThreadCrash(error.message)));
    worker.once(
      "exit",
      (code) => reject(new ThreadCrash(code === 0 ? OUT_OF_MEMORY : `it exited with status ${code}`)),
    );
  });
  return { result, stop: async () => void await worker.terminate() };
}

/** Does the job that this thread was started for, if `startThread` started it at `entry`. */
export async function serveThread<Job, Result>(entry: string, work: (job: Job) => Promise<Result>): Promise<void> {
  if (parentPort === null || workerData?.entry !== entry) return;
  const reply: Reply<Result> = await work(workerData.job).then(
    (result) => ({ result }),
    (thrown) =>
      thrown instanceof UserError ? { userError: thrown.message } : { fault: String(thrown?.stack ?? thrown) },
  );
  parentPort.postMessage(reply);
}
