import { type ThreadJob, workOn } from "../../../src/extract/job.ts";
import { serveThread } from "../../../src/platform/threads.ts";
import { WORDS } from "./word_language.ts";

export const url = import.meta.url;

serveThread(url, (job: ThreadJob) => workOn(job, WORDS.languages));
