/** Keeps two thirds of an 80 MB heap, and fills the rest with garbage again and again. */
import { checkHeap, watchHeap } from "../../../src/platform/heap.ts";

const megabyte = () => Array.from({ length: 16 }, () => new Array(8192).fill(0));

watchHeap(() => Deno.exit(2));
const kept = Array.from({ length: 50 }, megabyte);
for (let round = 0; round < 300; round++) {
  kept[round % kept.length] = megabyte();
  checkHeap();
}
console.log("done");
