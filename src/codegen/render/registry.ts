import { createHash } from "node:crypto";
import { UserError } from "../../platform/user_error.ts";
import { markOf } from "../output_file.ts";

/** The registry's name in the output folder. */
export const REGISTRY_NAME = ".generated.list";

/** What is known of a generated file. */
export interface Entry {
  /** The hash of what the generator gave. */
  readonly rendered: string;
  /** The fingerprint of the file once it was formatted. */
  readonly formatted: string;
}

/** Entries by path within the output folder. */
export type Registry = Map<string, Entry>;

/** No part of such a path is empty or starts with a dot, so it cannot climb out of the folder. */
const LINE = /^((?:\w[\w.-]*\/)*\w[\w.-]*) ([0-9a-f]{64}) ([0-9a-f]{64})$/;

/** Reads the registry. A line that is not an entry is an error, unless `lenient`. */
export function parseRegistry(text: string, path: string, lenient: boolean): Registry {
  const registry: Registry = new Map();
  text.split("\n").forEach((line, i) => {
    const match = LINE.exec(line);
    if (match) registry.set(match[1], { rendered: match[2], formatted: match[3] });
    else if (line.trim() !== "" && !lenient) {
      const expected = "expected a path inside the output folder and two hashes";
      throw new UserError(`${path}:${i + 1}: ${expected}; remove the line, or rebuild the list with --force`);
    }
  });
  return registry;
}

export function printRegistry(registry: Registry): string {
  return [...registry].map(([path, entry]) => `${path} ${entry.rendered} ${entry.formatted}\n`).sort().join("");
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** A hash that changes with any edit. Stubs live among hand-written files, so their layout may be any formatter's. */
export function fingerprintOf(text: string): string {
  return hashOf(markOf(text) === "stub" ? text.replace(/\n\s*\*(?!\/)|\s+/g, "") : text);
}
