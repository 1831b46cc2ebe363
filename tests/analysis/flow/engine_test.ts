/** The engine as a front end for another language sees it. */
import { assertEquals } from "@std/assert";
import { findFlows } from "../../../src/analysis/flow/find_flows.ts";
import { ELEMENT, MAP_VALUE, POINTEE } from "../../../src/analysis/flow/ir/program.ts";
import { LIMITS } from "../../../src/analysis/flow/limits.ts";
import { call, RULE, Sample, sink, SITE, source } from "./sample.ts";

Deno.test("arguments are passed by position, by name and into gathering parameters, and results stay apart", () => {
  const sample = new Sample();
  const spread = sample.define(
    (code, a, b, rest, named) =>
      code.return([a, b, code.load(rest, ELEMENT, SITE), code.load(named, MAP_VALUE, SITE)], SITE),
    { name: "a" },
    { name: "b" },
    { gathers: "positional" },
    { gathers: "named" },
  );
  sample.define((code) => {
    const safe = code.constant("", SITE);
    [
      () => call(code, spread, [source(code)], ["b"]),
      () => call(code, spread, [safe, safe, safe, source(code)]),
      () => call(code, spread, [safe, source(code)], [undefined, "other"]),
    ].forEach((make, i) => {
      const results = make();
      for (const index of [0, 1, 2, 3]) sink(code, 10 * (i + 1) + index, code.result(results, index));
    });
  });
  assertEquals(sample.reached(), [11, 22, 33]);
});

Deno.test("a tainted field may show in its struct while a tainted struct leaves its fields alone", () => {
  const sample = new Sample();
  const [secret, id, inheriting] = [
    sample.field("secret", true),
    sample.field("id", true),
    sample.field("any", false, true),
  ];
  sample.define((code) => {
    const struct = code.unknown(SITE);
    code.store(struct, secret, source(code), SITE);
    sink(code, 1, struct);
    sink(code, 2, code.load(struct, id, SITE));
    sink(code, 3, code.load(source(code), id, SITE));
    sink(code, 4, code.load(source(code), inheriting, SITE));
  });
  assertEquals(sample.reached(), [1, 4]);
});

Deno.test("a variable is written through a pointer to it", () => {
  const sample = new Sample();
  const set = sample.define((code, pointer, value) => code.store(pointer, POINTEE, value, SITE), {}, {});
  sample.define((code) => {
    const variable = code.temporary();
    const pointer = code.addressOf(variable, SITE);
    sink(code, 1, code.read(variable, SITE));
    call(code, set, [pointer, source(code)]);
    sink(code, 2, code.read(variable, SITE));
    call(code, set, [pointer, code.constant("", SITE)]);
    sink(code, 3, code.read(variable, SITE));
  });
  assertEquals(sample.reached(), [2]);
});

Deno.test("objects of a dynamic language are found through globals, with no declared targets", () => {
  const sample = new Sample();
  const [attribute, selector] = [sample.field("module.handler"), 7];
  const [used, unused] = [1, 2].map((line) => {
    const method = sample.define((code, argument) => sink(code, line, argument), {});
    return sample.program.addType({ isTracked: true, lookUp: (wanted) => wanted === selector ? [method] : [] });
  });
  const register = sample.define((code, handler) => code.storeGlobal(attribute, handler, SITE), {});
  sample.define((code) => {
    code.allocate(unused, SITE);
    call(code, register, [code.allocate(used, SITE)]);
  });
  sample.define((code) => {
    code.call({
      name: "m",
      targets: [],
      selector,
      receiver: code.loadGlobal(attribute, SITE),
      args: [source(code)],
      site: SITE,
    });
  });
  assertEquals(sample.reached(), [1]);
});

Deno.test("a sink is reported once for each rule, or for each source if the rule asks, however many rules there are", () => {
  const sample = new Sample();
  const log = sample.define((code, text) => sink(code, 9, text), {});
  sample.define((code) => [1, 2].forEach((line) => call(code, log, [source(code, line)])));
  const rules = Array.from({ length: 40 }, (_, i) => ({ ...RULE, id: `r${i}`, eachSource: i === 35 }));
  const { flows, statistics } = findFlows(sample.program, rules);
  assertEquals([flows.length, statistics.sources, statistics.sinks], [41, 2, 1]);
  assertEquals(flows.filter(({ rule }) => rule === "r35").map(({ steps }) => steps[0].place.line), [1, 2]);
});

Deno.test("taint that lies too deep is dropped, and counted", () => {
  const outcomes = [LIMITS.accessPath.bound, LIMITS.accessPath.bound + 1].map((depth) => {
    const sample = new Sample();
    const fields = Array.from({ length: depth }, (_, i) => sample.field(`f${i}`));
    sample.define((code) => {
      const outermost = fields.reduce((inner, field) => {
        const outer = code.unknown(SITE);
        code.store(outer, field, inner, SITE);
        return outer;
      }, source(code));
      sink(code, 1, fields.reduceRight((outer, field) => code.load(outer, field, SITE), outermost));
    });
    const { flows, statistics } = findFlows(sample.program, [RULE]);
    return [flows.length, statistics.limits];
  });
  assertEquals(outcomes, [[1, []], [0, [{ description: LIMITS.accessPath.description, count: 1 }]]]);
});

Deno.test("work on a web of objects stays in proportion, is reported, and spares plain flows", () => {
  const sample = new Sample();
  sample.define((code) => {
    const held = code.temporary();
    code.write(held, source(code), SITE);
    code.repeat(() => {
      for (let i = 0; i < 400; i++) {
        const object = code.unknown(SITE);
        code.store(object, sample.field(`f${i}`), code.read(held, SITE), SITE);
        code.maybe(() => code.write(held, object, SITE));
      }
    });
    sink(code, 1, code.read(held, SITE));
  });
  const { flows, statistics } = findFlows(sample.program, [RULE]);
  assertEquals([flows.length, statistics.limits.some(({ description }) => description === LIMITS.work.description)], [
    1,
    true,
  ]);
});
