import type { Extractor, Language } from "./language.ts";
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
  /** An assistant takes no sources. It writes the shared files whose names it is sent. */
  readonly isAssistant?: boolean;
}

/** How the caller's own thread differs from the others. */
export interface OwnThread {
  afterSource(): Promise<void> | undefined;
  /** Sends names to an assistant. */
  readonly delegate?: (names: readonly string[]) => void;
}

/** Opens a session and extracts sources until none are left. */
export async function workOn(job: ThreadJob, languages: readonly Language[], own?: OwnThread): Promise<Tally> {
  const extractor = await extractorOf(job, languages);
  const queue = new WorkQueue(job.queue);
  if (queue.isEmpty) return emptyTally();

  const writer = new SourceWriter(extractor, job.output, own?.delegate);
  try {
    const session = await extractor.open(job.plan, writer);
    if (job.thread > 0) writer.forgetCounts();
    try {
      for (const path of queue.takenBy(job.thread)) {
        writer.writeSource(session, path);
        await own?.afterSource();
      }
      writer.writeDelegated();
    } finally {
      session.close?.();
    }
  } catch (thrown) {
    queue.cancel();
    throw thrown;
  }
  return writer.tally;
}

/** Does the part of any thread but the caller's own. */
export async function help(
  job: ThreadJob,
  languages: readonly Language[],
  requests: AsyncIterable<readonly string[]>,
): Promise<Tally> {
  if (!job.isAssistant) return await workOn(job, languages);
  const extractor = await extractorOf(job, languages);
  const writer = new SourceWriter(extractor, job.output);
  const writeShared = await extractor.openShared!(job.plan, writer);
  writer.forgetCounts();
  for await (const names of requests) for (const name of names) writeShared(name);
  return writer.tally;
}

async function extractorOf(job: ThreadJob, languages: readonly Language[]): Promise<Extractor<unknown>> {
  const language = languages.find(({ name }) => name === job.language);
  if (language === undefined) throw new Error(`this thread does not know the language ${job.language}`);
  return (await language.load()).extractor;
}
