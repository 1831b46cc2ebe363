import type { Installation } from "../extract/run_job.ts";

/** The languages that trapline extracts. Each one's code is loaded only when it has sources. */
export const INSTALLATION: Installation = {
  languages: [
    // Kotlin and Java share one database, as in CodeQL.
    {
      name: "java",
      aliases: ["kotlin", "java-kotlin"],
      extensions: [".kt", ".kts", ".java"],
      memoryPerByte: 12,
      load: () => import("./kotlin/extractor.ts"),
    },
    { name: "go", extensions: [".go"], memoryPerByte: 25, load: () => import("./go/extractor.ts") },
    { name: "python", extensions: [".py", ".pyw"], memoryPerByte: 10, load: () => import("./python/extractor.ts") },
    { name: "swift", extensions: [".swift"], memoryPerByte: 20, load: () => import("./swift/extractor.ts") },
  ],
  code: new URL("..", import.meta.url).href,
  loadThreadEntry: () => import("./thread_entry.ts"),
};
