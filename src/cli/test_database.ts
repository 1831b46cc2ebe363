import { DELIMITER, extname } from "@std/path";
import { openDatabaseFile } from "../db/open.ts";
import type { ExtractOptions } from "../extract/options.ts";
import { selectLanguages } from "../extract/select_languages.ts";
import { DBSCHEMES } from "../languages/dbschemes.ts";
import { extract } from "../languages/extract.ts";
import { INSTALLATION } from "../languages/installation.ts";
import { entriesUnder } from "../platform/folder_tree.ts";
import { givenOrTemporary } from "../platform/temporary_folder.ts";
import { UserError } from "../platform/user_error.ts";
import type { TestDatabase } from "../ql/testing/run_tests.ts";
import { removeOnInterruption } from "./interruption.ts";

/** Extracts and imports a test folder's sources, into a scratch folder unless `keepIn` names one. */
export async function extractForTest(
  folder: string,
  packLanguage: string | undefined,
  options: readonly string[],
  keepIn?: string,
): Promise<TestDatabase> {
  const endings = new Set(entriesUnder(folder).filter((entry) => !entry.isDirectory).map(({ name }) => extname(name)));
  const candidates = selectLanguages(INSTALLATION.languages, packLanguage === undefined ? [] : [packLanguage]);
  const present = candidates.filter(({ extensions }) => extensions.some((ending) => endings.has(ending)))
    .map(({ name }) => name);
  if (present.length > 1) {
    throw new UserError(`${folder} has sources of ${present.join(" and ")}; name one as "extractor" in a qlpack.yml`);
  }
  if (present.length === 0) {
    return { language: packLanguage, dbscheme: DBSCHEMES.get(packLanguage ?? ""), [Symbol.dispose]() {} };
  }

  using cleanUp = new DisposableStack();
  const database = cleanUp.use(givenOrTemporary(keepIn, removeOnInterruption)).path;
  await extract({ paths: [folder], database, languages: present, compression: "none", ...settingsOf(options) });
  using file = await openDatabaseFile(database, { dbschemes: DBSCHEMES });
  const kept = cleanUp.move();
  return {
    path: file.path,
    language: present[0],
    dbscheme: file.stamp.dbscheme,
    [Symbol.dispose]: () => kept.dispose(),
  };
}

/** What matters here of the options that a test has for `javac` and `kotlinc`. */
function settingsOf(words: readonly string[]): Pick<ExtractOptions, "classpath" | "moduleName" | "jvmDefault"> {
  const valuesOf = (...flags: string[]) => {
    return words.flatMap((word, at) => {
      const [flag, joined] = word.split(/=(.*)/);
      return flags.includes(flag) ? joined ?? words[at + 1] ?? [] : [];
    });
  };
  return {
    classpath: valuesOf("-cp", "-classpath").flatMap((entries) => entries.split(DELIMITER)),
    moduleName: valuesOf("-module-name").at(-1),
    jvmDefault: valuesOf("-jvm-default", "-Xjvm-default").at(-1),
  };
}
