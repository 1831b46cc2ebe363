/**
 * The part of a source's syntax tree that other sources' facts can depend on: no offsets, and no bodies whose contents
 * cannot be seen from outside. Two versions of a source with one outline differ only in their own facts.
 */
export class Outline {
  /** Parents first. */
  readonly #nodes: object[] = [];
  #places: Map<number, number> | undefined;

  /** `bodies` has the nodes to leave out, each with whatever must stand for it. */
  constructor(root: object, private readonly bodies: ReadonlyMap<object, string> = new Map()) {
    const pending = [root];
    for (let node; (node = pending.pop());) {
      this.#nodes.push(node);
      const children = node instanceof Map ? node.values() : Object.values(node);
      for (const child of children) if (isNode(child) && !bodies.has(child)) pending.push(child);
    }
  }

  get text(): string {
    const describe = ([key, value]: [string, unknown]) =>
      isNode(value) ? [key, [this.bodies.get(value)]] : isOffset(key) ? key : [key, typeof value, String(value)];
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
    return String(this.#places.get(offset) ?? `body+${offset}`);
  }
}

function isNode(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isOffset(key: string): boolean {
  return key === "start" || key === "end" || key.endsWith("Start");
}
