/**
 * The format of the embedded index: files in small deflated blocks, so that a run inflates little more than it reads.
 * It is a four-byte length, the JSON of each folder's `Block`, and the blocks. A folder's block is its `Listing`.
 */
import { viewOf } from "../classfile/bytes.ts";
import { type Archive, inflate } from "../classfile/zip.ts";

/** The offset counts from the first block. */
export type Block = readonly [offset: number, packedSize: number, size: number];

export interface Listing {
  readonly blocks: readonly Block[];
  readonly files: Readonly<Record<string, readonly [block: number, offset: number, size: number]>>;
}

/** The names that each part of a Kotlin package declares, so that a lookup loads only the parts that matter. */
export type Catalogue = Readonly<Record<string, Readonly<Record<MemberKind, readonly string[]>> | undefined>>;

export type MemberKind = "functions" | "properties" | "aliases";

/** The folder and name of the file that holds a package's `Catalogue` as JSON. */
export function cataloguePlace(packageName: string): [folder: string, name: string] {
  return ["META-INF/catalogues", packageName.replaceAll("/", ".")];
}

export class IndexArchive implements Archive {
  readonly #blocks: Uint8Array;
  readonly #folders: ReadonlyMap<string, Block>;
  readonly #listings = new Map<string, Listing>();
  readonly #inflated = new Map<Block, Uint8Array>();

  constructor(bytes: Uint8Array) {
    const end = 4 + viewOf(bytes).getUint32(0);
    this.#folders = new Map(parseJson<[string, Block][]>(bytes.subarray(4, end)));
    this.#blocks = bytes.subarray(end);
  }

  folders(): Iterable<string> {
    return this.#folders.keys();
  }

  names(folder: string): Iterable<string> {
    return Object.keys(this.#listing(folder)?.files ?? {});
  }

  read(folder: string, name: string): Uint8Array | undefined {
    const listing = this.#listing(folder);
    if (!listing || !Object.hasOwn(listing.files, name)) return undefined;
    const [index, offset, size] = listing.files[name], block = listing.blocks[index];
    let bytes = this.#inflated.get(block);
    if (!bytes) this.#inflated.set(block, bytes = this.#inflate(block));
    return bytes.subarray(offset, offset + size);
  }

  #listing(folder: string): Listing | undefined {
    let listing = this.#listings.get(folder);
    const block = listing ? undefined : this.#folders.get(folder);
    if (block) this.#listings.set(folder, listing = parseJson<Listing>(this.#inflate(block)));
    return listing;
  }

  #inflate([offset, packedSize, size]: Block): Uint8Array {
    return inflate(this.#blocks.subarray(offset, offset + packedSize), size);
  }
}

export function parseJson<T>(bytes: Uint8Array): T {
  return JSON.parse(new TextDecoder().decode(bytes));
}
