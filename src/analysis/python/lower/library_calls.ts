/** Calls of code that is not among the sources. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { applyEffects } from "../../flow/models/apply.ts";
import { THIS } from "../../flow/models/spec.ts";
import type { Behaviour, LibraryObject } from "../library/library.ts";
import type { Body } from "./body.ts";
import { builtInCall } from "./built_ins.ts";
import type { CallSite, Evaluated } from "./calls.ts";
import { iterate, loadItem } from "./collections.ts";
import { printed } from "./expressions.ts";
import { withGuard } from "./guards.ts";
import { CONCEALED } from "./secrets.ts";

const NEVER_RETURNS = /^(abort|exit|_exit|quit)$/;

/** Applies the models of each callee, or else what is usual for a function of this name. */
export function callLibrary(body: Body, at: CallSite, callees: readonly LibraryObject[]): Value {
  const { code, project: { base } } = body;
  const { name, site } = at;
  const behaviours = callees.map((callee) => base.meanings.library.behaviourOf(callee)).filter(({ effects }) =>
    effects.length > 0
  );
  code.mayThrow();
  const results = behaviours.map((behaviour) => applyModel(body, at, behaviour));
  if (behaviours.length === 0) results.push(builtInCall(body, at) ?? unknownCall(body, at));
  const isSafe = behaviours.some(({ effects }) =>
    effects.some((effect) => effect.role === "barrier" && effect.kind === CONCEALED)
  );
  const result = code.merge(results, site);
  if (!isSafe) code.nameResult(result, name, site);
  if (
    NEVER_RETURNS.test(name) &&
    (at.callee.is === "NameExpr" ||
      at.callee.is === "AttributeExpr" && body.meaningsOf(at.callee.object).some(({ is }) => is === "Module"))
  ) {
    code.throw(NO_VALUE, site);
  }
  return withGuard(body, at.callee, at.receiver, at.args, result, site);
}

/** What comes out may hold a request's text, but a function that is given a secret seldom gives it back. */
function unknownCall({ code }: Body, { name, receiver, args, site }: CallSite): Value {
  const result = code.derive([receiver, ...args.map((arg) => arg.result)], site, name);
  return /(Error|Exception)$/.test(name) ? result : code.barrier(result, CONCEALED, site);
}

function applyModel(body: Body, at: CallSite, { effects, parameters }: Behaviour): Value {
  const { code, project } = body;
  const { name, receiver, site } = at;
  const args = byPosition(body, at, parameters);
  const isLogged = effects.some((effect) => effect.role === "sink" && effect.kind === "log-injection");
  const onlyGuards = effects.every(({ role }) => role === "barrier" || role === "guard");
  const [result = NO_VALUE] = applyEffects(code, {
    ...{ name, site, receiver },
    args: Array.from(
      args,
      (arg) => arg === undefined ? NO_VALUE : isLogged ? printed(body, arg.value, arg.result) : arg.result,
    ),
    // What is made safe for one rule still reaches the others.
    results: onlyGuards ? [code.derive([receiver, ...at.args.map((arg) => arg.result)], site, name)] : [],
    siteOf: (position) => (position === THIS ? at.callee : args[position]?.value)?.id ?? site,
    callBack(position, values) {
      const { value, result } = args[position]!;
      const callables = body.meaningsOf(value).flatMap((meaning) => {
        return meaning.is === "method"
          ? [meaning.callable]
          : meaning.is === "FunctionDef" || meaning.is === "LambdaExpr"
          ? [meaning]
          : [];
      });
      return code.call({
        name,
        site,
        receiver: result,
        args: values,
        targets: callables.map((callable) => project.functionId(callable)),
      });
    },
  }, effects);
  return result === NO_VALUE ? code.unknown(site) : result;
}

/** Keywords that the model does not name follow the parameters that it does. */
function byPosition(body: Body, { args, site }: CallSite, parameters: readonly string[]): (Evaluated | undefined)[] {
  const placed: (Evaluated | undefined)[] = [];
  for (const arg of args.filter(({ keyword, mode }) => keyword === undefined && mode !== "spread named")) {
    if (arg.mode === undefined) placed.push(arg);
    else {placed.push({ ...arg, result: loadItem(body, arg.result, 0, site) }, {
        ...arg,
        result: iterate(body, arg.result, site),
      });}
  }
  for (const arg of args) {
    if (arg.mode === "spread named") {
      parameters.forEach((name, position) =>
        placed[position] ??= { ...arg, result: loadItem(body, arg.result, name, site) }
      );
    } else if (arg.keyword !== undefined) {
      const position = parameters.findIndex((names) => names.split("|").includes(arg.keyword!));
      placed[position < 0 ? Math.max(placed.length, parameters.length, 1) : position] = arg;
    }
  }
  return placed;
}
