/** Searches of a relation of two columns, taken as a graph's edges. */
import type { Algebra } from "./algebra.ts";
import { EMPTY, Relation, type Table } from "./relation.ts";

const NODE = new Int32Array(1);

/** The pairs joined by one or more edges that have one of `keys` in `columns`. */
export function closure(
  algebra: Algebra,
  edges: Relation,
  columns: readonly number[],
  keys: Table,
  budget: number,
): Table {
  if (edges.count === 0) return EMPTY;
  const pairs = columns.length === 2 ? new Relation(2, keys) : undefined;
  const from = pairs === undefined ? columns[0] ?? 0 : Number(endsOf(pairs, 1).keyCount < endsOf(pairs, 0).keyCount);
  const starts = columns.length === 1 ? keys : algebra.project(pairs ?? edges, [from]);
  const asked = pairs?.index([0, 1], "0,1");
  const index = endsOf(edges, from);
  const row = algebra.builder.start(2, false, budget);
  for (const start of starts.data.subarray(0, starts.count)) {
    row[from] = start;
    const reached = new Set<number>();
    const follow = (node: number) => {
      NODE[0] = node;
      const first = index.find(NODE, 0);
      for (let edge = first; edge >= 0; edge = index.older(edge)) reached.add(edges.data[2 * edge + 1 - from]);
      algebra.meter.spend(1 + index.chainLength(first));
    };
    follow(start);
    for (const node of reached) {
      row[1 - from] = node;
      if (asked === undefined || asked.find(row, 0) >= 0) algebra.builder.add();
      follow(node);
    }
  }
  return algebra.builder.finish();
}

/** `(source, node, steps)` for the shortest path from each source to each node that it reaches. */
export function distances({ builder, meter }: Algebra, sources: Table, edges: Relation): Table {
  const row = builder.start(3, false);
  for (const source of sources.data.subarray(0, sources.count)) {
    const found = new Map([[source, 0]]);
    for (const [node, steps] of found) {
      [row[0], row[1], row[2]] = [source, node, steps];
      builder.add();
      for (const next of neighbours(edges, node, 0)) if (!found.has(next)) found.set(next, steps + 1);
      meter.spend(10);
    }
  }
  return builder.finish();
}

/** `(node, number)`, where nodes share a number if edges in either direction connect them. */
export function components({ builder, meter }: Algebra, edges: Relation): Table {
  const row = builder.start(2, false);
  const numbered = new Set<number>();
  let number = 0;
  for (const start of edges.data.subarray(0, 2 * edges.count)) {
    if (numbered.has(start)) continue;
    const members = new Set([start]);
    for (const node of members) {
      numbered.add(node);
      [row[0], row[1]] = [node, number];
      builder.add();
      for (const end of [0, 1]) for (const next of neighbours(edges, node, end)) members.add(next);
      meter.spend(10);
    }
    number++;
  }
  return builder.finish();
}

/** `(source, dominator, node)` for the immediate dominator of each other node that a source reaches. */
export function dominators({ builder, meter }: Algebra, sources: Table, edges: Relation): Table {
  const row = builder.start(3, false);
  for (const source of sources.data.subarray(0, sources.count)) {
    // Cooper, Harvey and Kennedy's iteration, over nodes numbered in postorder.
    const nodes = postorder(edges, source);
    const numbers = new Map(nodes.map((node, number) => [node, number]));
    const before = nodes.map((node) => neighbours(edges, node, 1).flatMap((other) => numbers.get(other) ?? []));
    const root = nodes.length - 1;
    const parents = nodes.map((_, number) => number === root ? root : -1);
    const meet = (first: number, second: number) => {
      while (first !== second) first < second ? first = parents[first] : second = parents[second];
      return first;
    };
    for (let hasChanged = true; hasChanged; meter.spend(10 * nodes.length)) {
      hasChanged = false;
      for (let number = root - 1; number >= 0; number--) {
        const parent = before[number].filter((other) => parents[other] >= 0).reduce(meet);
        hasChanged ||= parent !== parents[number];
        parents[number] = parent;
      }
    }
    for (let number = 0; number < root; number++) {
      [row[0], row[1], row[2]] = [source, nodes[parents[number]], nodes[number]];
      builder.add();
    }
  }
  return builder.finish();
}

function postorder(edges: Relation, source: number): number[] {
  const seen = new Set([source]);
  const finished = [];
  for (const path = [{ node: source, pending: neighbours(edges, source, 0) }]; path.length > 0;) {
    const next = path.at(-1)!.pending.pop();
    if (next === undefined) finished.push(path.pop()!.node);
    else if (!seen.has(next)) {
      seen.add(next);
      path.push({ node: next, pending: neighbours(edges, next, 0) });
    }
  }
  return finished;
}

function endsOf(edges: Relation, end: number) {
  return edges.index([end], String(end));
}

function neighbours(edges: Relation, node: number, from: number): number[] {
  const index = endsOf(edges, from);
  const found = [];
  NODE[0] = node;
  for (let edge = index.find(NODE, 0); edge >= 0; edge = index.older(edge)) found.push(edges.data[2 * edge + 1 - from]);
  return found;
}
