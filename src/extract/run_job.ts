import { setImmediate } from "node:timers";
import { tryStat } from "../platform/paths.ts";
import { UserError } from "../platform/user_error.ts";
import { type Job, type ThreadJob, workOn } from "./job.ts";
import type { Extractor, Language } from "./language.ts";
import { staffFor } from "./staffing.ts";
import { sumOfTallies, type Tally } from "./tally.ts";
import { shareOut, WorkQueue } from "./work_queue.ts";

/** The languages of a build of the product, and where its threads start. */
export interface Installation {
  readonly languages: readonly Language[];
  /** The URL of the folder that holds the code. When that changes, nothing of an earlier run is kept. */
  readonly code: string;
  /** Loads a module that passes its own URL and `help` to `serveThread`. */
  loadThreadEntry(): Promise<{ url: string }>;
}

const PROGRESS_INTERVAL_MS = 100;

/** Runs a job on this thread and up to `threads - 1` others. By default their number suits the job's size. */
export async function runJob(
  { sources, ...job }: Job,
  extractor: Extractor<unknown>,
  installation: Installation,
  threads: number | undefined,
  onProgress: (done: number) => void,
): Promise<Tally> {
  const sized = sources.map((path) => ({ path, size: tryStat(path)?.size ?? 0 }));
  const staff = threads === undefined
    ? staffFor(sized.reduce((sum, { size }) => sum + size, 0), navigator.hardwareConcurrency)
    : { extractors: threads, hasAssistant: false };
  const count = Math.max(1, Math.min(sized.length, staff.extractors));
  const ownJob: ThreadJob = { ...job, thread: 0, queue: shareOut(sized, count) };
  const queue = new WorkQueue(ownJob.queue);

  const otherJobs: ThreadJob[] = Array.from({ length: count - 1 }, (_, index) => ({ ...ownJob, thread: index + 1 }));
  const hasAssistant = staff.hasAssistant && extractor.openShared !== undefined;
  if (hasAssistant) otherJobs.push({ ...ownJob, thread: count, isAssistant: true });
  const helpers = otherJobs.length > 0 ? await startHelpers(otherJobs, installation, queue) : [];
  const assistant = hasAssistant ? helpers.at(-1) : undefined;
  const timer = setInterval(() => onProgress(queue.done), PROGRESS_INTERVAL_MS);
  try {
    const own = workOn(ownJob, installation.languages, { afterSource: pacer(), delegate: assistant?.send });
    const results = [own.finally(assistant?.endMessages), ...helpers.map((helper) => helper.result)];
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

async function startHelpers(jobs: readonly ThreadJob[], installation: Installation, queue: WorkQueue) {
  const { startThread, ThreadCrash } = await import("../platform/threads.ts");
  const { url } = await installation.loadThreadEntry();
  // A `node:` worker cannot start from the network, as it would have to when `mod.ts` is imported by URL.
  if (!url.startsWith("file:")) return [];
  return jobs.map((job) => {
    const thread = startThread<Tally, readonly string[]>(url, job);
    const explain = (thrown: unknown) => {
      queue.cancel();
      if (!(thrown instanceof ThreadCrash)) throw thrown;
      const path = job.isAssistant ? undefined : queue.inHandOf(job.thread);
      throw new UserError(
        `a worker crashed${path === undefined ? "" : ` while extracting ${path}`}: ${thrown.message}`,
      );
    };
    return { ...thread, result: thread.result.catch(explain) };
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
