import { decodeText } from "../../../src/platform/decode_text.ts";
import { corpus, filesUnder, stdlibSources } from "../corpus.ts";

export interface KotlinSource {
  readonly path: string;
  readonly text: string;
  readonly script: boolean;
}

/** The Kotlin files under a folder. */
export function kotlinSourcesUnder(folder: string): KotlinSource[] {
  return filesUnder(folder, ".kt", ".kts").map((path) => {
    return { path, text: decodeText(Deno.readFileSync(path)).text, script: path.endsWith(".kts") };
  });
}

/** The Kotlin files of the libraries, or else of the open corpus and the standard library. */
export function kotlinSources(libraries: readonly string[] = []): KotlinSource[] {
  const folders = corpus(libraries).map(({ sources }) => sources);
  if (libraries.length === 0) folders.push(stdlibSources());
  return folders.flatMap(kotlinSourcesUnder);
}
