import { findFlows } from "../flow/find_flows.ts";
import type { Program } from "../flow/ir/program.ts";
import type { Flow, FlowResult } from "../flow/rule.ts";
import type { Query } from "./queries.ts";

/** The flows of all the queries, found in one run. */
export function runQueries(program: Program, queries: readonly Query[]): FlowResult {
  // Queries may share a rule, so each goes by its position.
  const rules = queries.flatMap((query, index) => [
    { ...query, id: `${index}` },
    ...query.alongWith ? [{ ...query.alongWith, id: `with ${index}` }] : [],
  ]);
  const { flows, statistics } = findFlows(program, rules);
  const keyOf = (rule: string, { steps }: Flow) => JSON.stringify([rule, steps.at(-1)!.place]);
  const reached = new Set(flows.map((flow) => keyOf(flow.rule, flow)));
  const kept = flows.flatMap((flow) => {
    const query: Query | undefined = queries[Number(flow.rule)];
    const holds = query && (!query.alongWith || reached.has(keyOf(`with ${flow.rule}`, flow)));
    return holds ? [{ ...flow, rule: query.id }] : [];
  });
  return { flows: kept, statistics };
}
