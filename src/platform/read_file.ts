import { tryStat } from "./paths.ts";

/** No hand-written or generated source comes near this size. */
const MAX_MEBIBYTES = 32;

/** Reads a text file of the scanned project, which may turn out to be a pipe, a device or absurdly large. */
export function readProjectFile(path: string): Uint8Array {
  // The runtime lists such a name with replacement characters, and has no way to open it.
  if (path.includes("\ufffd") && tryStat(path) === undefined) throw new Error("its name is not valid UTF-8");
  const info = Deno.statSync(path);
  if (!info.isFile) throw new Error("it is not a regular file");
  if (info.size > MAX_MEBIBYTES * 2 ** 20) throw new Error(`it is larger than the limit of ${MAX_MEBIBYTES} MiB`);
  return Deno.readFileSync(path);
}
