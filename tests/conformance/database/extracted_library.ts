import { extract } from "../../../src/languages/extract.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { openArchive } from "../calls/compiled_classes.ts";
import { corpus, type Library } from "../corpus.ts";
import type { SuiteOptions } from "../options.ts";

/** The libraries that `--library` names, by coordinates or by the start of their name in the open corpus. */
export function chosenLibraries({ libraries }: SuiteOptions): Library[] {
  if (libraries.length === 0) return corpus();
  return libraries.map((name) => {
    const library = name.includes(":") ? corpus([name])[0] : corpus().find((one) => one.name.startsWith(name));
    if (library === undefined) throw new Error(`the open corpus has no ${name}; give GROUP:ARTIFACT:VERSION`);
    return library;
  });
}

/** Extracts a library's sources into a scratch folder, under the module name that its jar was built with. */
export async function extractLibrary(library: Library, withDependencies: boolean): Promise<TempFolder> {
  const moduleFile = [...openArchive(library.binary).names("META-INF")].find((name) => name.endsWith(".kotlin_module"));
  const folder = new TempFolder();
  try {
    await extract({
      paths: [library.sources],
      database: folder.path,
      classpath: withDependencies ? library.dependencies : [],
      moduleName: moduleFile?.slice(0, -".kotlin_module".length),
    });
    return folder;
  } catch (thrown) {
    folder[Symbol.dispose]();
    throw thrown;
  }
}
