/** The kinds of source and sink that hold only in some code, which a row of a model cannot say. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { applyEffects, type LibraryCall } from "../../flow/models/apply.ts";
import type { Effect } from "../../flow/models/model.ts";
import { THIS } from "../../flow/models/spec.ts";
import { Kind } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Body } from "../lower/body.ts";
import type { Invocation } from "../lower/calls.ts";
import { contentTypeInFunction, contentTypeInStatement } from "./content_types.ts";
import { HOLE } from "./texts.ts";

/** Programs that take their arguments for code, or for another program to run. */
const INTERPRETER =
  /(^|[\\/])((ba|z|da|k|c|fi|a)?sh|cmd|powershell|pwsh|python[\d.]*|perl|ruby|node|php|osascript|su|sudo|env|ssh|xargs|nohup|busybox)(\.exe)?$/i;
const LIST_OF = /^(\w*[lL]istOf\w*|arrayOf|asList|of)$/;
/** What such a call returns is the answer of a database, file, program, server or log, and is not made of its operands. */
const ANSWERED = new Set(["sql-injection", "path-injection", "command-line", "request-forgery", "log-injection"]);
/** A repository or a query's condition selects what is stored, by a key that is not in the result. */
const LOOK_UP =
  /^((find|get|read|load|query)(All|First|One|Top\d*|Reference)?By[A-Z]\w*|(and|or)?[wW]here|eq|equal|neq|ne|like\w*|in|inList|notInList|between|bind|setParameter)$/;
const SHOWS_ARGUMENTS = /^((append|add|put|set|write|encode|join|format|replace|to|copy)\w*|plus|concat|\w+Of|String)$/;
const HOLDS_TEXT = /^(java\.(lang|util|net|io|nio)|kotlin)\./;
const FILLED_FROM_REQUEST = /^java\.(lang\.String|util\.(List|Set|Collection|Optional))$/;
const ONLY_VALIDATES = /^(Valid|Validated|ModelAttribute|Not\w+|Nullable|Size|Pattern|Parameter)$/;

/** Applies a call's effects, with each conditional kind settled. `written` are those among them that rows gave. */
export function applySettled(
  body: Body,
  call: Invocation,
  modelled: LibraryCall,
  effects: readonly Effect[],
  written: readonly Effect[],
): Value[] {
  const isAnswered = LOOK_UP.test(modelled.name) ||
    written.some((each) => each.role === "sink" && ANSWERED.has(each.kind));
  if (written.length === 0 && !isAnswered) {
    return applyEffects(body.code, withoutSecrets(body, modelled, effects), effects);
  }
  const settled = effects.flatMap((effect): Effect[] => {
    if (effect.role === "sink") return settleSink(body, call, modelled, effect);
    if (effect.role === "source" && effect.kind === "response-writer" && contentTypeInFunction(body) === "other") {
      return [];
    }
    const isGuessedResult = effect.role === "summary" && !effect.keepsValue && !written.includes(effect);
    return isAnswered && isGuessedResult ? [] : [effect];
  });
  return applyEffects(body.code, modelled, settled);
}

/** A library that is given a password, to connect or sign in with, seldom gives back something that shows it. */
function withoutSecrets({ code, syntax, types }: Body, call: LibraryCall, effects: readonly Effect[]): LibraryCall {
  const type = syntax.type[call.site];
  const showsArguments = SHOWS_ARGUMENTS.test(call.name) || HOLDS_TEXT.test(types.nameOf(type)) ||
    types.components.has(type) ||
    effects.some((effect) => effect.role === "summary" && effect.keepsValue);
  if (showsArguments || effects.length === 0 || call.callbacks?.length) return call;
  return { ...call, args: call.args.map((arg) => arg === NO_VALUE ? arg : code.barrier(arg, "concealed", call.site)) };
}

function settleSink(body: Body, call: Invocation, modelled: LibraryCall, sink: Effect & { role: "sink" }): Effect[] {
  const { code, syntax, types, project: { texts } } = body;
  const [first] = sink.input;
  const position = first && "index" in first ? first.index : THIS;
  const operand = call.operands[position] ?? 0;
  const as = (kind: string, holds: boolean) => holds ? [{ ...sink, kind }] : [];
  const contentType = () => contentTypeInStatement(body, call.node) ?? contentTypeInFunction(body);
  switch (sink.kind) {
    case "html-response":
      return as("html-injection", contentTypeInStatement(body, call.node) === "html");
    case "text-response":
      return as(
        "html-injection",
        types.nameOf(syntax.type[operand]) === "java.lang.String" && contentType() !== "other",
      );
    case "untyped-response":
      return as("html-injection", contentType() !== "other");
    case "writer-output":
      if (operand === 0 || contentType() === "other") return [];
      code.sink(call.receiver, "writer", modelled.name, modelled.siteOf(position));
      return [sink];
    case "console-output":
      return as("cleartext-logging", /^(out|err)$/.test(texts.nameOf(texts.origin(call.qualifier))));
    case "header-value": {
      const header = call.operands[position - 1] ?? 0;
      return as(
        "url-redirection",
        /^(get)?location$/i.test(texts.nameOf(syntax.bare(header)) || texts.of(header)) ||
          /^location$/i.test(texts.of(header)),
      );
    }
    case "command-line":
      return as("command-injection", !runsFixedProgram(body, call.operands[0] ?? 0));
    case "weak-algorithm":
      code.sink(code.source(sink.kind, modelled.name, call.node), "crypto-algorithm", modelled.name, call.node);
      return [];
    default:
      return [sink];
  }
}

/** Whether a command is a list that starts with a constant program, to which the rest are only arguments. */
function runsFixedProgram({ syntax, project: { texts } }: Body, command: Node): boolean {
  const origin = texts.origin(command);
  const isList = syntax.kind[origin] === Kind.ArrayInit || LIST_OF.test(texts.nameOf(origin));
  const program = texts.of(isList ? texts.operandsOf(origin)[0] ?? 0 : origin);
  return !program.includes(HOLE) && !INTERPRETER.test(program);
}

/** The kinds of sink that the results of the function at hand are. Only a handler's text is sent as a page. */
export function resultSinksOf(body: Body, effects: readonly Effect[]): string[] {
  const { types, callable } = body;
  const isHandler = effects.some((effect) => effect.role === "source" && effect.kind === "handler-parameter");
  return effects.flatMap((effect) => {
    if (effect.role !== "sink" || effect.input[0]?.kind !== "ReturnValue") return [];
    if (effect.kind !== "text-response") return effect.kind;
    const isPage = isHandler && types.nameOf(callable.returnType) === "java.lang.String" &&
      contentTypeInFunction(body) !== "other";
    return isPage ? "html-injection" : [];
  });
}

/** The kind of source that a parameter is, if any. A handler's are filled from the request, unless the framework's. */
export function parameterSourceKind(
  { syntax, types, members, locations }: Body,
  parameter: number,
  kind: string,
): string | undefined {
  if (kind !== "handler-parameter") return kind;
  const type = types.declarationOf(members.parameterTypes.get(parameter) ?? 0);
  const isData = FILLED_FROM_REQUEST.test(types.nameOf(type)) || locations.isInSource(type);
  const isOtherwiseFilled = syntax.children(parameter, -Infinity).some((node) =>
    syntax.kind[node] === Kind.Annotation && !ONLY_VALIDATES.test(types.classOf(syntax.type[node])?.nestedName ?? "")
  );
  return isData && !isOtherwiseFilled ? "remote" : undefined;
}
