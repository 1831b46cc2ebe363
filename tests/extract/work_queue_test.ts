import { assertEquals } from "@std/assert";
import { defaultThreads } from "../../src/extract/thread_count.ts";
import { shareOut, WorkQueue } from "../../src/extract/work_queue.ts";
import { Random } from "../support/random.ts";

const sized = (sizes) => Object.entries(sizes).map(([path, size]) => ({ path, size }));

Deno.test("a thread takes its own stretch, large sources first, and then the others' from their ends", () => {
  const shared = shareOut(sized({ a: 10, b: 200_000, c: 10, d: 10, e: 10, f: 200_000 }), 2);
  assertEquals([...new WorkQueue(shared).takenBy(1)], ["f", "d", "e", "c", "a", "b"]);
});

Deno.test("every source is taken once, however the threads take turns and whichever of them stall", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed), threads = 1 + random.int(5);
    const sources = Array.from(
      { length: random.int(12) },
      (_, i) => ({ path: `${i}`, size: random.pick([0, 9, 5e5]) }),
    );
    const shared = shareOut(sources, threads);
    const all = Array.from({ length: threads }, (_, thread) => new WorkQueue(shared).takenBy(thread));
    const working = all.splice(random.int(threads), 1 + random.int(threads)), taken = [];
    while (working.length > 0) {
      const turn = random.int(working.length), { done, value } = working[turn].next();
      if (done) working.splice(turn, 1);
      else taken.push(value);
    }
    assertEquals(taken.sort(), sources.map(({ path }) => path).sort(), `seed ${seed}`);
    assertEquals(new WorkQueue(shared).done, sources.length);
  }
});

Deno.test("threads are added as the sources grow, up to the cores and to what memory allows", () => {
  assertEquals([0, 1e5, 1e6, 1e7, 4e7, 1e9].map((bytes) => defaultThreads(bytes, 12, 64)), [1, 1, 2, 8, 4, 4]);
  assertEquals([1, 3].map((cores) => defaultThreads(1e7, 12, cores)), [1, 3]);
});
