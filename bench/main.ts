/** `deno task bench [NAME…]`. Each benchmark compares rivals in one run, so its ratios hold on any machine. */
import { type Measurements, runMeasurements } from "../tests/conformance/figures.ts";

const BENCHMARKS: Measurements<void> = {
  "end-to-end": () => import("./end_to_end.ts"),
  "scale": () => import("./scale.ts"),
  "parse": () => import("./parse.ts"),
  "scan": () => import("./scan.ts"),
  "flow": () => import("./flow.ts"),
  "rerun": () => import("./rerun.ts"),
  "import": () => import("./import.ts"),
  "query": () => import("./query.ts"),
  "large-bodies": () => import("./large_bodies.ts"),
  "trap-writing": () => import("./trap/writing.ts"),
  "labels": () => import("./trap/labels.ts"),
};

Deno.exit(await runMeasurements(BENCHMARKS, Deno.args, undefined));
