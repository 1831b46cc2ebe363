import { Buffer } from "node:buffer";
import { crc32, deflateRawSync } from "node:zlib";

/** Little-endian numbers, each given as its width in bytes and its value. */
function numbers(...fields: [width: number, value: number][]): Uint8Array {
  return Uint8Array.from(
    fields.flatMap(([width, value]) => Array.from({ length: width }, (_, i) => Math.floor(value / 256 ** i) % 256)),
  );
}

/** A zip archive as PKWARE's application note lays it out. With `zip64`, every size and offset is in the long form. */
export function writeZip(files: Record<string, Uint8Array>, { zip64 = false, stored = false, comment = "" } = {}) {
  const entries: Uint8Array[] = [], records: Uint8Array[] = [];
  const short = (value: number) => zip64 ? 0xffffffff : value;
  let offset = 0;
  for (const [path, bytes] of Object.entries(files)) {
    const name = Buffer.from(path), packed = stored ? bytes : deflateRawSync(bytes);
    const extra = zip64 ? numbers([2, 1], [2, 24], [8, bytes.length], [8, packed.length], [8, offset]) : numbers();
    const common = Buffer.concat([
      numbers([2, 45], [2, 0], [2, stored ? 0 : 8], [4, 0], [4, crc32(bytes)]),
      numbers([4, short(packed.length)], [4, short(bytes.length)], [2, name.length], [2, extra.length]),
    ]);
    const entry = Buffer.concat([numbers([4, 0x04034b50]), common, name, extra, packed]);
    records.push(numbers([4, 0x02014b50], [2, 45]), common, numbers([10, 0], [4, short(offset)]), name, extra);
    entries.push(entry);
    offset += entry.length;
  }
  const directory = Buffer.concat(records), count = entries.length;
  const end64 = [
    numbers([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, directory.length], [
      8,
      offset,
    ]),
    numbers([4, 0x07064b50], [4, 0], [8, offset + directory.length], [4, 1]),
  ];
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, short(directory.length)], [
    4,
    short(offset),
  ]);
  return Buffer.concat([
    ...entries,
    directory,
    ...zip64 ? end64 : [],
    end,
    numbers([2, comment.length]),
    Buffer.from(comment),
  ]);
}
