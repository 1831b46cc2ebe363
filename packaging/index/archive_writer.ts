import { Buffer } from "node:buffer";
import { deflateRawSync } from "node:zlib";
import type { Block, Listing } from "../../src/languages/jvm/library/index_archive.ts";
import { parentPackage } from "../../src/languages/jvm/library/roots.ts";

/** Larger blocks pack better; smaller ones waste less of a cold start. */
const BLOCK_SIZE = 32 * 1024;

/** The embedded index of these files, by path. Their order does not matter. */
export function writeIndexArchive(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const packed: Uint8Array[] = [];
  let length = 0;
  function pack(bytes: Uint8Array): Block {
    const deflated = deflateRawSync(bytes, { level: 9 });
    packed.push(deflated);
    length += deflated.length;
    return [length - deflated.length, deflated.length, bytes.length];
  }

  const sorted = [...files].sort(([a], [b]) => a < b ? -1 : 1);
  const folders = [...Map.groupBy(sorted, ([path]) => parentPackage(path))].map(([folder, entries]) => {
    const blocks: Uint8Array[][] = [], places: Record<string, Listing["files"][string]> = {};
    let filled = Infinity;
    for (const [path, bytes] of entries) {
      if (filled + bytes.length > BLOCK_SIZE) {
        blocks.push([]);
        filled = 0;
      }
      places[path.slice(folder.length + 1)] = [blocks.length - 1, filled, bytes.length];
      blocks[blocks.length - 1].push(bytes);
      filled += bytes.length;
    }
    const listing: Listing = { blocks: blocks.map((parts) => pack(Buffer.concat(parts))), files: places };
    return [folder, pack(Buffer.from(JSON.stringify(listing)))];
  });

  const table = Buffer.from(JSON.stringify(folders)), tableLength = Buffer.alloc(4);
  tableLength.writeUint32BE(table.length);
  return Buffer.concat([tableLength, table, ...packed]);
}
