import type { Language } from "./language.ts";
import type { Output } from "./output.ts";
import { SourceWriter } from "./source_writer.ts";
import { emptyTally, type Tally } from "./tally.ts";
import { type SharedQueue, WorkQueue } from "./work_queue.ts";

/** One language's extraction, as data that can be sent to a thread. */
export interface Job {
  readonly language: string;
  readonly plan: unknown;
  readonly sources: readonly string[];
  readonly output: Output;
}

/** One thread's part in a job. Thread 0 is the caller's own. */
export interface ThreadJob extends Omit<Job, "sources"> {
  readonly thread: number;
  readonly queue: SharedQueue;
}

/** Opens a session and extracts sources until none are left. */
export async function workOn(
  job: ThreadJob,
  languages: readonly Language[],
  afterSource?: () => Promise<void> | undefined,
): Promise<Tally> {
  const language = languages.find(({ name }) => name === job.language);
  if (language === undefined) throw new Error(`this thread does not know the language ${job.language}`);
  const { extractor } = await language.load();
  const queue = new WorkQueue(job.queue);
  if (queue.isEmpty) return emptyTally();

  const writer = new SourceWriter(extractor, job.output);
  try {
    const session = await extractor.open(job.plan, writer);
    // Every thread opens the same project, so what is counted there counts once.
    if (job.thread > 0) { for (const counter in writer.tally.counters) delete writer.tally.counters[counter]; }
    try {
      for (const path of queue.takenBy(job.thread)) {
        writer.writeSource(session, path);
        await afterSource?.();
      }
    } finally {
      session.close?.();
    }
  } catch (thrown) {
    queue.cancel();
    throw thrown;
  }
  return writer.tally;
}
