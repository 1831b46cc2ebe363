import { tryStat } from "../platform/paths.ts";
import { readProjectFile } from "../platform/read_file.ts";
import { VERSION } from "../platform/version.ts";

/** 128 bits of a SHA-256, in hexadecimal. */
export async function digest(content: string | Uint8Array): Promise<string> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content.slice();
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 16).toHex();
}

/**
 * A hash that two runs share only if their files may stand side by side. Shards run on different checkouts, so they
 * compare contents. Any other run is only compared with one that is at work beside it, and sizes and times will do.
 */
export async function fingerprint(sources: readonly string[], settings: unknown, isSharded: boolean): Promise<string> {
  const versions: string[] = [];
  for (const path of sources) versions.push(isSharded ? await contentVersion(path) : quickVersion(path));
  return await digest(JSON.stringify([VERSION, settings, sources, versions]));
}

function quickVersion(path: string): string {
  const info = tryStat(path);
  return `${info?.size} ${info?.mtime?.getTime()}`;
}

async function contentVersion(path: string): Promise<string> {
  try {
    return await digest(readProjectFile(path));
  } catch {
    return "unreadable";
  }
}
