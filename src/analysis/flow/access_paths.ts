import type { Content } from "./ir/instructions.ts";
import type { ContentTraits } from "./ir/program.ts";
import { LIMITS } from "./limits.ts";

/** A list of contents that leads from an object to a part of it. Equal lists have equal numbers. */
export type Path = number;

/** The object itself. */
export const WHOLE: Path = 0;
/** The most contents in the path of a taint. */
export const MAX_PATH = LIMITS.accessPath.bound;

/** The table of paths. */
export class AccessPaths {
  /** The first content, or -1. */
  readonly head: Content[] = [-1];
  readonly tail: Path[] = [WHOLE];
  readonly length: number[] = [0];
  /** Whether taint at its end shows in the whole object. */
  readonly isShown: boolean[] = [true];
  /** Whether two fields follow each other twice, as they do in the endless paths of an object that holds itself. */
  readonly isCyclic: boolean[] = [false];
  readonly #ids = new Map<number, Path>();

  constructor(private readonly contents: readonly ContentTraits[]) {}

  push(content: Content, rest: Path): Path {
    const key = rest * this.contents.length + content;
    let path = this.#ids.get(key);
    if (path === undefined) {
      this.#ids.set(key, path = this.head.push(content) - 1);
      this.tail.push(rest);
      this.length.push(this.length[rest] + 1);
      this.isShown.push(this.isShown[rest] && this.contents[content].isShown);
      this.isCyclic.push(
        this.isCyclic[rest] ||
          this.#areFields(content, rest) && this.#hasPair(this.tail[rest], content, this.head[rest]),
      );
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

  /** A tree repeats its children and their elements without being a cycle. */
  #areFields(content: Content, rest: Path): boolean {
    return rest !== WHOLE && !this.contents[content].isMany && !this.contents[this.head[rest]].isMany;
  }

  #hasPair(path: Path, first: Content, second: Content): boolean {
    const rest = this.tail[path];
    return rest !== WHOLE &&
      (this.head[path] === first && this.head[rest] === second || this.#hasPair(rest, first, second));
  }
}
