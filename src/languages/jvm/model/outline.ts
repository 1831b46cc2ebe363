import { countUpTo } from "../../../platform/count_up_to.ts";
import type { SourceSpan } from "./symbols.ts";

/**
 * The part of a source's syntax tree that other sources' facts can depend on: no offsets, and no bodies whose contents
 * cannot be seen from outside. Two versions of a source with one outline and the same inferred types differ only in
 * their own facts.
 */
export class Outline {
  /** Parents first. */
  readonly #nodes: object[] = [];
  #places: Map<number, number> | undefined;
  #bodyStarts: readonly number[] | undefined;

  /** `bodies` has the nodes to leave out, each with whatever must stand for it. */
  constructor(root: object, private readonly bodies: ReadonlyMap<SourceSpan, string> = new Map()) {
    const pending = [root];
    for (let node; (node = pending.pop());) {
      this.#nodes.push(node);
      const children = node instanceof Map ? node.values() : Object.values(node);
      for (const child of children) if (isNode(child) && !bodies.has(child as SourceSpan)) pending.push(child);
    }
  }

  get text(): string {
    const describe = ([key, value]: [string, unknown]) =>
      isNode(value)
        ? [key, [this.bodies.get(value as SourceSpan)]]
        : isOffset(key)
        ? key
        : [key, typeof value, String(value)];
    return JSON.stringify(
      this.#nodes.map((node) =>
        node instanceof Map
          ? [[...node.keys()], Object.entries([...node.values()]).map(describe)]
          : Object.entries(node).map(describe)
      ),
    );
  }

  /** See `Unit.placeOf`. */
  placeOf(offset: number): string {
    this.#places ??= new Map(
      this.#nodes.map((node, index) => ["start" in node ? node.start as number : NaN, index] as const).reverse(),
    );
    return String(this.#places.get(offset) ?? this.#placeInBody(offset));
  }

  /** Counted from the start of the body around it, so that editing another body does not move it. */
  #placeInBody(offset: number): string {
    const starts = this.#bodyStarts ??= Array.from(this.bodies.keys(), ({ start }) => start).sort((a, b) => a - b);
    const after = countUpTo(starts, offset);
    return `body${after}+${offset - (starts[after - 1] ?? 0)}`;
  }
}

function isNode(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isOffset(key: string): boolean {
  return key === "start" || key === "end" || key.endsWith("Start");
}
