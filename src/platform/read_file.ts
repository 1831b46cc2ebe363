import { Buffer } from "node:buffer";
import { type DecodedText, decodeText } from "./decode_text.ts";
import { tryStat } from "./paths.ts";
import { reading } from "./user_error.ts";

const MEBIBYTE = 2 ** 20;
/** No hand-written or generated source comes near this size. */
const MAX_PROJECT_MEBIBYTES = 32;
/** A report has every step of every finding. */
const MAX_NAMED_MEBIBYTES = 256;

/** Reads a text file of the scanned project, which may turn out to be a pipe, a device or absurdly large. */
export function readProjectFile(path: string): Uint8Array {
  // The runtime lists such a name with replacement characters, and has no way to open it.
  if (path.includes("\ufffd") && tryStat(path) === undefined) throw new Error("its name is not valid UTF-8");
  const info = Deno.statSync(path);
  if (!info.isFile) throw new Error("it is not a regular file");
  checkSize(info.size, MAX_PROJECT_MEBIBYTES);
  return Deno.readFileSync(path);
}

/** The text of such a file. Throws a `UserError` that names it. */
export function readText(path: string): string {
  return readDecoded(path).text;
}

/** Like `readText`, for a caller that minds invalid bytes. */
export function readDecoded(path: string): DecodedText {
  return reading(path, () => decodeText(readProjectFile(path)));
}

/** Reads a file that the user named. It may be a pipe, as a shell's `<(…)` is, and so may never end. */
export function readNamedFile(path: string): Uint8Array {
  using file = Deno.openSync(path);
  checkSize(file.statSync().size, MAX_NAMED_MEBIBYTES);
  const [buffer, pieces] = [new Uint8Array(MEBIBYTE), [] as Uint8Array[]];
  for (let size = 0, count; (count = file.readSync(buffer)) !== null;) {
    checkSize(size += count, MAX_NAMED_MEBIBYTES);
    pieces.push(buffer.slice(0, count));
  }
  return Buffer.concat(pieces);
}

function checkSize(bytes: number, mebibytes: number): void {
  if (bytes > mebibytes * MEBIBYTE) throw new Error(`it is larger than the limit of ${mebibytes} MiB`);
}
