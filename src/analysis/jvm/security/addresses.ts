/** Text that is put together into an address, and the checks of an address's host. */
import type { Value } from "../../flow/ir/instructions.ts";
import { Kind } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Body } from "../lower/body.ts";
import { HOLE, MAX_LENGTH } from "./texts.ts";

/** A query or fragment has begun; or a host and a slash; or a path that is more than a slash. `\0` is a `HOLE`. */
const PAST_THE_HOST = /[?#]|^(\w+:|\0+:?)?\/\/[^/]+\/|^\/[^/\\\0]|^[\w.\0-]+\/(?!\/)/;
const SPRING_REDIRECT = "redirect:";

/** Whether nothing that follows this start of an address can change its host. */
export function fixesHost(start: string): boolean {
  return PAST_THE_HOST.test(start);
}

/** The parts of a concatenation, each made safe as an address if what precedes it fixes the host. */
export function partsOfAddress(body: Body, node: Node, values: readonly Value[]): Value[] {
  const { code, syntax, project: { texts } } = body;
  if (body.types.isScalar(syntax.type[node])) return [...values];
  let start = "";
  return syntax.children(node).map((part, index) => {
    const [before, text] = [start, texts.of(part)];
    if (start.length < MAX_LENGTH) start += text;
    if (!text.includes(HOLE)) return values[index];
    const isRedirect = before.startsWith(SPRING_REDIRECT);
    if (fixesHost(isRedirect ? before.slice(SPRING_REDIRECT.length) : before)) {
      return code.barrier(values[index], "fixed-host", part);
    }
    if (isRedirect) code.sink(values[index], "url-redirection", SPRING_REDIRECT, part);
    return values[index];
  });
}

/** The condition, which now also vouches for an address if `tested` is its host. */
export function guardingHost(body: Body, condition: Value, tested: Node, safeIf: boolean, site: Node): Value {
  const { texts } = body.project;
  let host = texts.origin(tested);
  while (/^(lowercase|toLowerCase|orEmpty)$/.test(texts.nameOf(host))) {
    host = texts.origin(texts.operandsOf(host)[0] ?? 0);
  }
  return /^(getHost|host)$/.test(texts.nameOf(host))
    ? guardingSources(body, condition, host, safeIf, "fixed-host", site)
    : condition;
}

/** The condition, which now vouches for each variable that `tested` is computed from. */
export function guardingSources(
  body: Body,
  condition: Value,
  tested: Node,
  safeIf: boolean,
  kind: string,
  site: Node,
): Value {
  const { code, syntax, members, callable, project: { texts } } = body;
  const variables = texts.ancestry(tested)
    .filter((node) => syntax.kind[node] === Kind.Variable && syntax.holderOf(node) === callable.id)
    .map((node) => syntax.binding[node]).filter((variable) => !members.fields.has(variable));
  return [...new Set(variables)].reduce(
    (guarded, variable) => code.guard(guarded, code.read(variable, site), safeIf, kind, site),
    condition,
  );
}
