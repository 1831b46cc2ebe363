/** Everything that a language's facts depend on, in a form that can be compared with another run's. */
import { basename, fromFileUrl } from "@std/path";
import { tryList, tryStat } from "../../platform/paths.ts";
import { readProjectFile } from "../../platform/read_file.ts";
import { causeOf } from "../../platform/user_error.ts";
import { BUILD, VERSION } from "../../platform/version.ts";
import { digest, digestOfValue } from "../digest.ts";

/** What a run is about to read. */
export interface InputList {
  /** The URL of the folder that holds our own code. */
  readonly code: string;
  /** Every source of the language, sorted. */
  readonly sources: readonly string[];
  /** Other files and folders. */
  readonly libraries: readonly string[];
  /** The flags, as every shard is given them. */
  readonly options: unknown;
  /** What was worked out from them, which may name places that only this machine has. */
  readonly plan: unknown;
}

/** The state of a run's inputs when it began. */
export interface Inputs {
  /** A hash of all but the sources' contents. */
  readonly setting: string;
  /** A hash of each source's bytes, by path. */
  readonly versions: ReadonlyMap<string, string>;
  /** A hash of both. Runs on one machine share it only if they would write the same files. */
  readonly exact: string;
  /** A hash that the shards of one extraction share, on whatever machines they run. */
  readonly portable: string;
  /** Whether no input has been touched since, so that the facts are known to be those of these versions. */
  areUntouched(): Promise<boolean>;
}

/** Bounds the bytes that wait to be hashed. */
const BATCH = 32;
/** A file that changed this recently can change again and keep its times, on a file system with a coarse clock. */
const CLOCK_TICK_MS = 2000;

/** Taken once, since a process keeps the code that it has loaded. */
const codeStamps = new Map<string, readonly string[]>();

/** Reads and hashes a run's inputs. */
export async function readInputs({ code, sources, libraries, options, plan }: InputList): Promise<Inputs> {
  const settledBefore = Date.now() - CLOCK_TICK_MS;
  const infos = sources.map(tryStat);
  const versions = await versionsOf(sources);
  const libraryStamps = stampsUnder(libraries);
  const setting = await digestOfValue([VERSION, stampOfCode(code), options, plan, sources, libraryStamps]);
  const contents = await digest([...versions].join());
  const librarySizes = libraries.map((path) => [path, tryStat(path)] as const)
    .map(([path, info]) => info?.isFile ? `${basename(path)} ${info.size}` : "folder");
  return {
    setting,
    versions,
    exact: `${setting} ${contents}`,
    portable: await digestOfValue([VERSION, options, contents, librarySizes]),
    async areUntouched() {
      if (sources.some((path, index) => stampOf(tryStat(path)) !== stampOf(infos[index]))) return false;
      if (stampsUnder(libraries).join() !== libraryStamps.join()) return false;
      const recent = sources.filter((_, index) => (infos[index]?.ctime?.getTime() ?? Infinity) >= settledBefore);
      return [...await versionsOf(recent)].every(([path, version]) => versions.get(path) === version);
    },
  };
}

async function versionsOf(paths: readonly string[]): Promise<Map<string, string>> {
  const versions: string[] = [];
  for (let at = 0; at < paths.length; at += BATCH) {
    versions.push(...await Promise.all(paths.slice(at, at + BATCH).map(versionOf)));
  }
  return new Map(paths.map((path, index) => [path, versions[index]]));
}

async function versionOf(path: string): Promise<string> {
  try {
    return await digest(readProjectFile(path));
  } catch (thrown) {
    return causeOf(thrown);
  }
}

/** Run from source, the program can change while its version stays. */
function stampOfCode(url: string): readonly string[] {
  if (!codeStamps.has(url)) {
    const files = BUILD === undefined && url.startsWith("file:") ? stampsUnder([fromFileUrl(url)], "ql") : [];
    codeStamps.set(url, [BUILD ?? url, Deno.version.deno, ...files]);
  }
  return codeStamps.get(url)!;
}

/** Libraries are too large to hash. No tool can put back the time of a file's last change, as it can that of its contents. */
function stampOf(info: Deno.FileInfo | undefined): string {
  return `${info?.size} ${info?.mtime?.getTime()} ${info?.ctime?.getTime()} ${info?.ino}`;
}

function stampsUnder(roots: readonly string[], ignored?: string): string[] {
  const stamps: string[] = [];
  const folders = new Set<string>();
  const visit = (path: string) => {
    const info = tryStat(path);
    if (!info?.isDirectory) return void stamps.push(`${path} ${stampOf(info)}`);
    const real = Deno.realPathSync(path);
    stamps.push(`${path} ${real}`);
    if (folders.size === folders.add(real).size) return;
    for (const name of tryList(path)) if (name !== ignored) visit(`${path}/${name}`);
  };
  roots.forEach(visit);
  return stamps;
}
