import { type ThreadJob, workOn } from "../extract/job.ts";
import { serveThread } from "../platform/threads.ts";
import { INSTALLATION } from "./installation.ts";

/** Where extraction threads start. In a bundle, this is the chunk that holds this module. */
export const url: string = import.meta.url;

serveThread(url, (job: ThreadJob) => workOn(job, INSTALLATION.languages));
