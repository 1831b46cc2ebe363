import { ensureDirSync, existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { repositoryPath } from "../../support/trapline.ts";
import { codeqlCheckout } from "../database/codeql_files.ts";

/** CodeQL's QL packs for Java, and its Kotlin tests, as files. */
export interface UnpackedCodeql {
  readonly root: string;
  /** Files that the checkout lists but lacks, as a partial clone may. */
  readonly absent: readonly string[];
}

/** The tests that judge the Kotlin extractor. */
export const LIBRARY_TESTS = "java/ql/test-kotlin2/library-tests";

const ROOT = repositoryPath(".cache/codeql");
/** Written last, so that an interrupted run is not taken for a whole one. */
const MARKER = join(ROOT, "absent.json");
const FOLDERS = ["java/ql", "shared", "misc/suite-helpers"];
const WANTED = /\.qll?$|\.yml$|\/config\/semmlecode\.dbscheme$/;
const BATCH_SIZE = 200;

/** What an earlier run has unpacked. */
export function cachedCodeql(): UnpackedCodeql | undefined {
  return existsSync(MARKER) ? { root: ROOT, absent: JSON.parse(Deno.readTextFileSync(MARKER)) } : undefined;
}

/** Unpacks into `.cache/codeql` on first use. Delete that folder to unpack another checkout. */
export async function unpackedCodeql(repository: string): Promise<UnpackedCodeql> {
  const cached = cachedCodeql();
  if (cached !== undefined) return cached;

  const checkout = codeqlCheckout(repository);
  const paths = FOLDERS.flatMap((folder) => checkout.list(folder))
    .filter((path) => WANTED.test(path) || path.startsWith(`${LIBRARY_TESTS}/`));
  if (paths.length === 0) throw new Error(`${repository} is not a checkout of CodeQL's repository`);
  const absent: string[] = [];
  const unpack = async (batch: readonly string[]): Promise<void> => {
    const texts = await checkout.read(batch).catch(() => undefined);
    if (texts === undefined && batch.length === 1) absent.push(join(ROOT, batch[0]));
    else if (texts === undefined) { for (const path of batch) await unpack([path]); }
    for (const [path, text] of texts ?? []) {
      ensureDirSync(dirname(join(ROOT, path)));
      Deno.writeTextFileSync(join(ROOT, path), text);
    }
  };
  for (let start = 0; start < paths.length; start += BATCH_SIZE) await unpack(paths.slice(start, start + BATCH_SIZE));
  Deno.writeTextFileSync(MARKER, JSON.stringify(absent));
  return { root: ROOT, absent };
}
