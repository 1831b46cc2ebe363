import type { KeyBuilder } from "./key_builder.ts";
import { KeyTable } from "./key_table.ts";
import type { Label } from "./label.ts";
import { LocationTable } from "./location_table.ts";
import type { TrapSink } from "./sink.ts";
import { TrapWriter } from "./writer.ts";

export type { KeyBuilder };

/**
 * One TRAP file and its labels, which mean nothing in any other. Rows are written by generated emitters.
 *
 * ```ts
 * const trap = new TrapDomain(sink, (message) => console.warn(message));
 * const id = trap.keyed<"package">("package;okio");
 * if (trap.firstVisit(id)) emitPackages(trap, id, "okio");
 * trap.flush();
 * ```
 */
export class TrapDomain {
  /** For generated emitters only. */
  readonly writer: TrapWriter;
  readonly #keys = new KeyTable(({ words, length }) => {
    this.writer.defineKeyed(this.#next, words, length);
    return this.#next++;
  });
  readonly #locations = new LocationTable();
  #visited = new Uint8Array(64);
  #next = 1;

  /** `warn` hears of data that had to be cut to fit. It is called between rows, so it may emit some. */
  constructor(sink: TrapSink, warn: (message: string) => void) {
    this.writer = new TrapWriter(sink, warn);
  }

  /** A label for an entity that nothing outside this file refers to: `#1=*`. */
  fresh<Tag extends string>(): Label<Tag> {
    this.writer.defineFresh(this.#next);
    return this.#next++ as Label<Tag>;
  }

  /** The label of the entity that `key` names in every file: `#2=@"key"`. The same key gives the same label. */
  keyed<Tag extends string>(key: string): Label<Tag> {
    return this.key(key).intern();
  }

  /**
   * Starts a key that embeds labels: `trap.key("field;").label(owner).text(";").text(name).intern<"field">()`.
   * An argument in the chain may build keys of its own.
   */
  key(prefix: string): KeyBuilder {
    return this.#keys.begin().text(prefix);
  }

  /** The label keyed `loc,{#file},line,column,endLine,endColumn`. */
  location<Tag extends string>(
    file: Label,
    line: number,
    column: number,
    endLine: number,
    endColumn: number,
  ): Label<Tag> {
    if (!(file > 0 && isInt(line) && isInt(column) && isInt(endLine) && isInt(endColumn))) {
      throw new RangeError(`cannot write the location #${file},${line},${column},${endLine},${endColumn} to TRAP`);
    }
    const label = this.#locations.intern(this.#next, file, line, column, endLine, endColumn);
    if (label === this.#next) this.writer.defineLocation(this.#next++, file, line, column, endLine, endColumn);
    return label as Label<Tag>;
  }

  /** Whether a looked-up label is new: true once per label, for the caller who must then emit its rows. */
  firstVisit(label: Label): boolean {
    if (label >= this.#visited.length) {
      const visited = new Uint8Array(label * 4);
      visited.set(this.#visited);
      this.#visited = visited;
    }
    if (this.#visited[label] === 1) return false;
    this.#visited[label] = 1;
    return true;
  }

  /** Hands what is still buffered to the sink. Call it last, before committing the file. */
  flush(): void {
    this.writer.flush();
  }
}

function isInt(value: number): boolean {
  return (value | 0) === value;
}
