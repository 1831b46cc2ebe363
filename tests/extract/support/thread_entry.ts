import { help, type ThreadJob } from "../../../src/extract/job.ts";
import { serveThread } from "../../../src/platform/threads.ts";
import { WORDS } from "./word_language.ts";

export const url = import.meta.url;

serveThread(url, (job: ThreadJob, requests: AsyncIterable<readonly string[]>) => help(job, WORDS.languages, requests));
