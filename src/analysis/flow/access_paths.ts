import type { Content } from "./ir/instructions.ts";
import type { ContentTraits } from "./ir/program.ts";
import { type LimitCounts, LIMITS } from "./limits.ts";

/** A list of contents that leads from an object to a part of it. Equal lists have equal numbers. */
export type Path = number;

/** The object itself. */
export const WHOLE: Path = 0;
/** The most contents in a path. */
export const MAX_PATH = LIMITS.accessPath.bound;

/** The table of paths. */
export class AccessPaths {
  /** The first content, or -1. */
  readonly head: Content[] = [-1];
  readonly tail: Path[] = [WHOLE];
  readonly length: number[] = [0];
  /** Whether taint at its end shows in the whole object. */
  readonly isShown: boolean[] = [true];
  readonly #ids = new Map<number, Path>();

  constructor(private readonly contents: readonly ContentTraits[], private readonly limits: LimitCounts) {}

  /** A path that would be too long loses its last content, so that the taint spreads to the object that holds it. */
  push(content: Content, rest: Path): Path {
    if (this.limits.isPast("accessPath", this.length[rest] + 1)) rest = this.take(rest, MAX_PATH - 1);
    const key = rest * this.contents.length + content;
    let path = this.#ids.get(key);
    if (path === undefined) {
      this.#ids.set(key, path = this.head.push(content) - 1);
      this.tail.push(rest);
      this.length.push(this.length[rest] + 1);
      this.isShown.push(this.isShown[rest] && this.contents[content].isShown);
    }
    return path;
  }

  concat(first: Path, rest: Path): Path {
    return first === WHOLE ? rest : this.push(this.head[first], this.concat(this.tail[first], rest));
  }

  take(path: Path, count: number): Path {
    return count === 0 || path === WHOLE ? WHOLE : this.push(this.head[path], this.take(this.tail[path], count - 1));
  }

  drop(path: Path, count: number): Path {
    return count === 0 ? path : this.drop(this.tail[path], count - 1);
  }

  some(path: Path, test: (content: Content) => boolean): boolean {
    return path !== WHOLE && (test(this.head[path]) || this.some(this.tail[path], test));
  }
}
