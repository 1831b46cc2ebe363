/** What is printed when a value is formatted, and which calls that have no model print. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type { Effect } from "../../flow/models/model.ts";
import { type Expr, known, lastName, pointeeOf, receiverOf, symbolOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import type { Invocation } from "./calls.ts";

const LOGGING = "cleartext-logging";
const LEVEL = /^(Trace|Debug|Info|Notice|Warn|Warning|Error|Fatal|Panic|Print|Log)(f|w|ln|S|Context)?$/;
const LOGGER = /(^l|_l|L)og(ger)?$/;
const CONSOLES = new Set(["os.Stdout", "os.Stderr", "log.Writer"]);
const WRAPPER = /^New(Encoder|Writer)$/;
const VERB = /%[-+# 0]*(?:\d+|(\*))?(?:\.(?:\d+|(\*))?)?(.)/gs;
const FORMATTING_PACKAGE = /^fmt$|errors$|(log|slog|zap|logrus)(\/v\d+)?$/;

/** A method such as `Infof` logs its arguments if what it is called on is named or typed as a logger. */
export function loggerEffects(callee: Expr, count: number): Effect[] {
  const operand = receiverOf(callee);
  if (operand === undefined || !LEVEL.test(lastName(callee)!.text)) return [];
  const names = [symbolOf(callee)?.owner, pointeeOf(typeOf(operand))?.name, lastName(operand)?.text];
  if (!names.some((name) => LOGGER.test(name ?? ""))) return [];
  return Array.from(
    { length: count },
    (_, index) => ({ role: "sink", input: [{ kind: "Argument", index }], kind: LOGGING }),
  );
}

/** Writing to standard output or standard error is logging. */
export function toConsole(body: Body, effect: Effect, sourceAt: (position: number) => Expr | undefined): Effect {
  if (effect.role !== "summary" || effect.output[0].kind !== "Argument") return effect;
  const isLogged = isConsole(body, sourceAt(effect.output[0].index));
  return isLogged ? { role: "sink", input: effect.input, kind: LOGGING } : effect;
}

function isConsole({ project: { declarations } }: Body, written: Expr | undefined): boolean {
  let writer = written && declarations.original(written);
  if (writer?.is === "CallExpr" && WRAPPER.test(lastName(writer.callee)?.text ?? "")) {
    writer = writer.arguments[0] && declarations.original(writer.arguments[0]);
  }
  const symbol = writer && symbolOf(writer.is === "CallExpr" ? writer.callee : writer);
  return CONSOLES.has(`${symbol?.packagePath}.${symbol?.name}`);
}

/** The arguments of a call, each as it is printed if the call formats them. */
export function asPrinted(body: Body, invocation: Invocation, effects: readonly Effect[]): readonly Value[] {
  const { callee, args, sources } = invocation;
  const formats = FORMATTING_PACKAGE.test(symbolOf(callee)?.packagePath ?? "") ||
    effects.some(({ role }) => role === "sink");
  if (!formats) return args;
  const verbs = verbsOf(body, invocation);
  const methods = [...symbolOf(callee)?.packagePath.endsWith("slog") ? ["LogValue"] : [], "Error", "String"];
  const isWritten = (index: number) =>
    effects.some((effect) =>
      effect.role === "summary" && effect.output[0].kind === "Argument" && effect.output[0].index === index
    );
  return args.map((value, i) => {
    if (verbs[i]?.endsWith("T")) return NO_VALUE;
    return isWritten(i) || verbs[i] === "%#v" ? value : throughPrintMethod(body, value, sources[i], methods);
  });
}

/** By position, the verb of each argument of a function such as `Printf`. */
function verbsOf({ project }: Body, { callee, sources }: Invocation): (string | undefined)[] {
  if (!lastName(callee)!.text.endsWith("f")) return [];
  const at = sources.findIndex((source) => (typeOf(source)?.kind ?? "string") === "string");
  const format = project.declarations.textOf(sources[at]);
  // Arguments that are picked by number, as in `%[1]s`, may each be printed in several ways.
  if (format === undefined || format.includes("%[")) return [];
  const verbs = [...format.matchAll(VERB)].flatMap(([verb, width, precision, letter]) => {
    return letter === "%" ? [] : [width, precision, verb].filter((part) => part !== undefined);
  });
  return [...Array(at + 1), ...verbs];
}

/** What the first of some methods that its type has in the sources makes of a value, or else the value. */
export function throughPrintMethod(
  { code, project }: Body,
  value: Value,
  source: Expr,
  methods: readonly string[],
): Value {
  const { declarations, functions } = project;
  const type = typeOf(source);
  for (const name of methods) {
    const selection = declarations.methodOf(type, name);
    const declaration = declarations.functionOf(selection?.method);
    if (selection === undefined || declaration === undefined || declaration.parameters.length > 0) continue;
    // A method of `*T` is not one of `T`.
    const needsPointer = known(declaration.receiver)?.typeExpr.is === "StarExpr" && selection.steps.length === 0;
    if (needsPointer && type?.is !== "PointerType") continue;
    return code.call({ name, receiver: value, args: [], site: source.id, targets: [functions.entryOf(selection)] });
  }
  return value;
}
