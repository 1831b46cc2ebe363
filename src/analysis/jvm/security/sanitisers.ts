/** Library calls that make text safe, or show that it is, by what their constant arguments say. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { namesSecret } from "../../rules/secret_names.ts";
import { Kind } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Body } from "../lower/body.ts";
import { fixesHost, guardingHost, guardingSources } from "./addresses.ts";
import { HOLE } from "./texts.ts";

/** A call whose receiver, if it has one, is its first operand. */
export interface PlainCall {
  readonly name: string;
  readonly node: Node;
  readonly operands: readonly Node[];
  readonly values: readonly Value[];
}

const NORMALISES = /^(normalize|toRealPath|(getC|c)anonical(Path|File))$/;
const TESTS_ALPHANUMERIC = /^is(Letter|Digit|LetterOrDigit)$/;
const LOOKS_UP_BY_KEY = /^(get(String|Parameter|Header|Property|env|StringExtra|OrFail)?|query|header|form)$/;
/** Each of these can break out of a query, a command, a path, an address, a page or a line. */
const DANGEROUS = [..."'\"`<>;|&$/\\\n"];
const CHARACTER_SET = /\[(?:\\.|[^\]\\])+\]|\\[pP]\{\w+\}|\\.|\{[\d,]+\}|\(\?[:\w]+|./gs;

/** A call's result, as a barrier or a guard if it is one. */
export function sanitised(body: Body, call: PlainCall, result: Value): Value {
  const { code, project: { texts } } = body;
  const { name, node, operands: [subject = 0, argument = 0], values } = call;
  const barrier = (kind: string | undefined) => kind && result !== NO_VALUE ? code.barrier(result, kind, node) : result;
  const guard = (holds: boolean, safeIf: boolean, kind: string, tested = 0) =>
    holds ? code.guard(result, values[tested], safeIf, kind, node) : result;
  switch (name) {
    case "replace":
    case "replaceAll":
      return barrier(removedBy(texts.of(argument)));
    case "filter":
      return barrier(acceptsOnlyAlphanumerics(body, argument) ? "plain-text" : undefined);
    case "format":
      return barrier(fixesHost(texts.of(subject).split("%")[0]) ? "fixed-host" : undefined);
    case "all":
      return guard(acceptsOnlyAlphanumerics(body, argument), true, "plain-text");
    case "matches":
      if (argument === 0) return guardingMatcher(body, result, subject, node);
      return isStrict(texts.of(subject))
        ? guard(true, true, "plain-text", 1)
        : guard(isStrict(texts.of(argument)), true, "plain-text");
    case "contains":
      return guardingHost(body, guard(texts.of(argument) === "..", false, "path-injection"), argument, true, node);
    case "equals":
    case "equalsIgnoreCase":
      return guardingHost(body, guardingHost(body, result, subject, true, node), argument, true, node);
    case "endsWith":
      return texts.of(argument).startsWith(".") ? guardingHost(body, result, subject, true, node) : result;
    case "startsWith":
      return texts.ancestry(subject).some((each) => NORMALISES.test(texts.nameOf(each)))
        ? guardingSources(body, result, subject, true, "path-injection", node)
        : guard(fixesHost(texts.of(argument)), true, "fixed-host");
    default:
      return result;
  }
}

/** The key by which a call looks up a secret, as in `parameters["password"]`. */
export function secretKeyOf({ project: { texts } }: Body, { name, operands }: PlainCall): string | undefined {
  if (!LOOKS_UP_BY_KEY.test(name)) return undefined;
  return operands.slice(0, 2).map((key) => texts.of(key)).find((key) => /^[\w.-]+$/.test(key) && namesSecret(key));
}

/** The kind of barrier that replacing a string or pattern is. */
function removedBy(pattern: string): string | undefined {
  const [, kept] = /^\[\^(.+)\][+*]?$/s.exec(pattern) ?? [];
  if (kept === undefined ? /^\\[WD][+*]?$/.test(pattern) : isStrict(`[${kept}]`)) return "plain-text";
  if (kept === undefined && /\n|\\[nRs]|\\p\{(Cntrl|Cc?)\}/.test(pattern)) return "single-line";
  return pattern === "<" || /^\[[^^]*<.*\][+*]?$/.test(pattern) ? "html-injection" : undefined;
}

/** Whether a regular expression can match no dangerous character. */
function isStrict(pattern: string): boolean {
  if (pattern === "" || pattern.includes(HOLE)) return false;
  return (pattern.match(CHARACTER_SET) ?? []).every((atom) => {
    if (/^([\^$|()*+?]|\{.*|\(\?.*|\\p\{(Alnum|Alpha|Digit|XDigit|Lower|Upper|[LN][lud]?)\})$/.test(atom)) return true;
    if (/\\[pPQ]|&&|.\[/.test(atom.replace(/\\p\{(Alnum|Alpha|Digit|[LN])\}/g, ""))) return false;
    try {
      const matcher = new RegExp(atom, "s");
      return !DANGEROUS.some((character) => matcher.test(character));
    } catch {
      // Java's syntax has forms that JavaScript's lacks.
      return false;
    }
  });
}

/** `PATTERN.matcher(text).matches()` */
function guardingMatcher(body: Body, result: Value, matcher: Node, site: Node): Value {
  const { texts } = body.project;
  const origin = texts.origin(matcher);
  const [pattern = 0, text = 0] = texts.operandsOf(origin);
  const isGuard = texts.nameOf(origin) === "matcher" && isStrict(texts.of(pattern)) &&
    body.syntax.kind[text] === Kind.Variable;
  return isGuard
    ? body.code.guard(result, body.code.read(body.syntax.binding[text], site), true, "plain-text", site)
    : result;
}

/** `{ it.isLetterOrDigit() || it == '-' }` or `Char::isDigit` */
function acceptsOnlyAlphanumerics({ syntax, members, project: { texts } }: Body, predicate: Node): boolean {
  const nodes = members.callablesOf(members.anonymous.get(syntax.bare(predicate)) ?? 0)
    .filter(({ isConstructor }) => !isConstructor).flatMap(({ body }) => syntax.descendants(body));
  const calls = nodes.filter((node) => syntax.kind[node] === Kind.Call);
  const widens = (node: Node) =>
    [Kind.Not, Kind.NotEqual, Kind.ValueNotEqual].includes(syntax.kind[node]) ||
    syntax.kind[node] === Kind.CharacterLiteral && DANGEROUS.includes(texts.of(node));
  return calls.length > 0 && calls.every((call) => TESTS_ALPHANUMERIC.test(texts.nameOf(call))) && !nodes.some(widens);
}
