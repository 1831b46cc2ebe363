import { setImmediate } from "node:timers";
import { tryStat } from "../platform/paths.ts";
import { UserError } from "../platform/user_error.ts";
import { type Job, type ThreadJob, workOn } from "./job.ts";
import type { Language } from "./language.ts";
import { sumOfTallies, type Tally } from "./tally.ts";
import { defaultThreads } from "./thread_count.ts";
import { shareOut, WorkQueue } from "./work_queue.ts";

/** The languages of a build of the product, and where its threads start. */
export interface Installation {
  readonly languages: readonly Language[];
  /** The URL of the folder that holds the code. When that changes, nothing of an earlier run is kept. */
  readonly code: string;
  /** Loads a module that passes its own URL and `workOn` to `serveThread`. */
  loadThreadEntry(): Promise<{ url: string }>;
}

const PROGRESS_INTERVAL_MS = 100;

/** Runs a job on this thread and up to `threads - 1` others. By default their number suits the job's size. */
export async function runJob(
  { sources, ...job }: Job,
  installation: Installation,
  threads: number | undefined,
  onProgress: (done: number) => void,
): Promise<Tally> {
  const sized = sources.map((path) => ({ path, size: tryStat(path)?.size ?? 0 }));
  const bytes = sized.reduce((sum, { size }) => sum + size, 0);
  const { memoryPerByte } = installation.languages.find(({ name }) => name === job.language)!;
  const count = Math.min(sized.length, threads ?? defaultThreads(bytes, memoryPerByte, navigator.hardwareConcurrency));
  const ownJob: ThreadJob = { ...job, thread: 0, queue: shareOut(sized, Math.max(count, 1)) };
  const queue = new WorkQueue(ownJob.queue);

  const helpers = count > 1 ? await startHelpers(ownJob, count - 1, installation, queue) : [];
  const timer = setInterval(() => onProgress(queue.done), PROGRESS_INTERVAL_MS);
  try {
    const results = [workOn(ownJob, installation.languages, pacer()), ...helpers.map((helper) => helper.result)];
    // Even after a failure, each thread ends its present file, so that none is still writing when we return.
    await Promise.allSettled(results);
    const tally = sumOfTallies(await Promise.all(results));
    onProgress(queue.done);
    return tally;
  } finally {
    clearInterval(timer);
    await Promise.all(helpers.map((helper) => helper.stop()));
  }
}

async function startHelpers(job: ThreadJob, count: number, installation: Installation, queue: WorkQueue) {
  const { startThread, ThreadCrash } = await import("../platform/threads.ts");
  const { url } = await installation.loadThreadEntry();
  // A `node:` worker cannot start from the network, as it would have to when `mod.ts` is imported by URL.
  if (!url.startsWith("file:")) return [];
  return Array.from({ length: count }, (_, index) => {
    const thread = index + 1;
    const { result, stop } = startThread<Tally>(url, { ...job, thread });
    const explain = (thrown: unknown) => {
      queue.cancel();
      if (!(thrown instanceof ThreadCrash)) throw thrown;
      const path = queue.inHandOf(thread);
      throw new UserError(
        `a worker crashed${path === undefined ? "" : ` while extracting ${path}`}: ${thrown.message}`,
      );
    };
    return { result: result.catch(explain), stop };
  });
}

/** Lets this thread's event loop turn now and then, for progress, other threads' news and the caller's own work. */
function pacer(): () => Promise<void> | undefined {
  let due = performance.now() + PROGRESS_INTERVAL_MS;
  return () => {
    if (performance.now() < due) return undefined;
    due = performance.now() + PROGRESS_INTERVAL_MS;
    return new Promise((resolve) => setImmediate(resolve));
  };
}
