/** A process that claims files. `race FOLDER COUNT` logs its two threads' wins; `stall FILE` never commits. */
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { TargetFile } from "../../../src/trap/target_file.ts";

const [mode, path, count] = isMainThread ? Deno.args : workerData;
const encoder = new TextEncoder();

if (mode === "race") {
  if (isMainThread) new Worker(new URL(import.meta.url), { workerData: Deno.args });
  // No one starts until all are ready.
  Deno.makeTempFileSync({ dir: `${path}/ready` });
  while ([...Deno.readDirSync(`${path}/ready`)].length < 8) await new Promise((resolve) => setTimeout(resolve, 2));
  for (let i = 0; i < Number(count); i++) {
    using file = TargetFile.claim(`${path}/out/${i}.trap`);
    if (file === undefined) continue;
    file.write(encoder.encode("first half,"));
    file.write(encoder.encode(" second half"));
    file.commit();
    Deno.writeTextFileSync(`${path}/wins`, `${i}\n`, { append: true });
  }
} else {
  using file = TargetFile.claim(path)!;
  file.write(new Uint8Array(100_000));
  console.log("written");
  await new Promise((resolve) => setTimeout(resolve, 60_000));
}
