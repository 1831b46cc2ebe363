/** Calls of the project's own functions and classes. */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import type * as py from "../generated/elements.ts";
import { type Arg, forwardedBy, type Invocation, invocationOf } from "../invocation.ts";
import { guessCallee } from "../library/guesses.ts";
import type { LibraryObject } from "../library/library.ts";
import { basesOf } from "../meaning/classes.ts";
import type { Meaning } from "../meaning/meaning.ts";
import { type Expr, known, lastName, methodKind, parametersOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { anyValue, iterate, listOf, loadItem } from "./collections.ts";
import { expression } from "./expressions.ts";
import { callLibrary } from "./library_calls.ts";
import { readAttribute } from "./places.ts";
import { CALL, isTopLevel } from "./project.ts";

/** An argument and its value. */
export interface Evaluated extends Arg {
  readonly result: Value;
}

/** A call whose receiver and arguments have been evaluated. */
export interface CallSite {
  readonly callee: Expr;
  readonly name: string;
  /** The object before the dot. */
  readonly receiver: Value;
  readonly args: readonly Evaluated[];
  readonly site: Site;
}

const PRINTS_FIELDS = /^(dataclass|define|frozen|NamedTuple|BaseModel|TypedDict)$/;

/** Evaluates a call. */
export function call(body: Body, expr: py.CallExpr): Value {
  const self = body.callable && body.project.base.meanings.superCalls.has(expr)
    ? parametersOf(body.callable).self
    : undefined;
  if (self) return body.code.read(self.variable.id, expr.id);
  const written = invocationOf(expr);
  const forwarded = body.meaningsOf(expr.callee).some(({ is }) => is !== "library") ? undefined : forwardedBy(written);
  if (forwarded === undefined) return invoke(body, written, expr.id);
  const result = body.oneOf([() => invoke(body, forwarded, expr.id), () => NO_VALUE], expr.id);
  return lastName(expr) === "map" ? listOf(body, [result], expr.id) : result;
}

/** Calls a special method, if the classes that `object` may be of define it. */
export function callMethods(
  body: Body,
  object: Expr,
  receiver: Value,
  name: string,
  args: readonly Value[],
  site: Site,
): Value {
  const { project } = body;
  const methods = body.meaningsOf(object).flatMap((meaning) =>
    meaning.is === "instance" ? project.methodsOf(meaning.of, name) : []
  );
  const targets = [...new Set(methods)].map((method) => project.functionId(method));
  return targets.length === 0 ? NO_VALUE : body.code.call({ name, receiver, args, site, targets });
}

function invoke(body: Body, invocation: Invocation, site: Site): Value {
  const { project } = body;
  const { callee } = invocation;
  const name = lastName(callee);
  const meanings = body.meaningsOf(callee);
  const receiver = callee.is === "AttributeExpr" ? expression(body, callee.object) : NO_VALUE;
  const value = callee.is === "AttributeExpr" || callee.is === "NameExpr" ? undefined : expression(body, callee);
  const calleeValue = () =>
    value ?? (callee.is === "AttributeExpr" ? readAttribute(body, callee, receiver) : expression(body, callee));
  const args = invocation.args.map((arg): Evaluated => {
    const result = expression(body, arg.value);
    return arg.mode === "item" ? { value: arg.value, result: iterate(body, result, site) } : { ...arg, result };
  });
  const at: CallSite = { callee, name, receiver, args, site };

  const ways: (() => Value)[] = [];
  const way = (callables: readonly py.Callable[], build: () => Value) => callables.length > 0 && ways.push(build);
  const bound = meanings.flatMap((meaning) => meaning.is === "method" ? [meaning.callable] : []);
  const isDirect = (method: py.Callable) =>
    callee.is === "AttributeExpr" && method.is === "FunctionDef" && method.name === name;
  const direct = bound.filter(isDirect);
  way(
    direct,
    () =>
      callProject(
        body,
        at,
        direct,
        receiver,
        args,
        dispatchesOnReceiver(body, callee) ? project.selector(name) : undefined,
      ),
  );
  const indirect = [
    ...bound.filter((method) => !isDirect(method)),
    ...meanings.flatMap((meaning) => meaning.is === "instance" ? project.methodsOf(meaning.of, "__call__") : []),
  ];
  way(indirect, () => callProject(body, at, indirect, calleeValue(), args));
  const callables = meanings.filter((meaning) => meaning.is === "FunctionDef" || meaning.is === "LambdaExpr");
  const unbound = callables.filter((callable) => methodKind(callable) !== "static");
  way(unbound, () => callProject(body, at, unbound, args[0]?.result ?? NO_VALUE, args[0]?.mode ? args : args.slice(1)));
  const plain = callables.filter((callable) => methodKind(callable) === "static");
  const needsValue = plain.length > 1 || !plain.every(isTopLevel);
  way(
    plain,
    () =>
      callProject(body, at, plain, needsValue ? calleeValue() : NO_VALUE, args, ways.length === 1 ? CALL : undefined),
  );
  for (const meaning of meanings) if (meaning.is === "ClassDef") ways.push(() => construct(body, at, meaning));

  const owners = callee.is === "AttributeExpr" ? body.meaningsOf(callee.object) : [];
  const modelled = meanings.filter((meaning) => meaning.is === "library");
  // A model that vouches for one of the project's own functions takes its place.
  const effectsOf = (callee: LibraryObject) => project.base.meanings.library.behaviourOf(callee).effects;
  const hasModel = (callee: LibraryObject) => effectsOf(callee).length > 0;
  const vouches = (callee: LibraryObject) =>
    effectsOf(callee).some(({ role }) => role === "barrier" || role === "guard");
  if (modelled.length === 1 && ways.length === 1 && vouches(modelled[0])) ways.pop();
  if (ways.length === 0 || modelled.some(hasModel) || owners.some(({ is }) => is === "collection")) {
    const isUnknown = ways.length === 0 && !modelled.some(({ path }) => !path.startsWith("*")) && !owners.some(isOwn);
    const guess = isUnknown ? guessCallee(project.base, invocation) : undefined;
    const namesake = isUnknown && !guess && callee.is === "AttributeExpr" && owners.length === 0
      ? project.onlyMethodNamed(name)
      : undefined;
    if (namesake) ways.push(() => callProject(body, at, [namesake], receiver, args));
    else ways.push(() => callLibrary(body, at, guess ? [guess] : modelled));
  }
  return body.oneOf(ways, site);
}

function isOwn(meaning: Meaning): boolean {
  return meaning.is === "instance" || meaning.is === "collection" || meaning.is === "ClassDef";
}

function dispatchesOnReceiver(body: Body, callee: Expr): boolean {
  return callee.is === "AttributeExpr" && body.meaningsOf(callee.object).every(({ is }) => is === "instance");
}

function callProject(
  body: Body,
  { name, site }: CallSite,
  callables: readonly py.Callable[],
  receiver: Value,
  args: readonly Evaluated[],
  selector?: number,
): Value {
  const targets = [...new Set(callables)].map((callable) => body.project.functionId(callable));
  body.tested.forget();
  const passed = expanded(body, callables.map((callable) => parametersOf(callable).rest), args, site);
  return body.code.call({
    ...{ name, site, receiver, targets, selector: targets.length > 1 ? selector : undefined },
    args: passed.map(([, value]) => value),
    names: passed.some(([keyword]) => keyword) ? passed.map(([keyword]) => keyword) : undefined,
  });
}

/** Gives `*xs` and `**kw` to each parameter that they could fill. */
function expanded(
  body: Body,
  lists: readonly py.Parameter[][],
  args: readonly Evaluated[],
  site: Site,
): [string | undefined, Value][] {
  const positional: Value[] = [];
  const named = new Map<string, Value>();
  const nameOf = ({ variable }: py.Parameter) => known(variable)?.name ?? "";
  for (const { keyword, result } of args) if (keyword !== undefined) named.set(keyword, result);
  args.forEach(({ keyword, mode, result }, index) => {
    if (keyword === undefined && mode === undefined) positional.push(result);
    if (mode !== "spread") return;
    const later = args.slice(index + 1).filter((arg) => !arg.keyword && arg.mode !== "spread named").length;
    const room = Math.max(
      ...lists.map((list) =>
        list.filter((parameter) => !/^(\*\*|keyword)/.test(parameter.kind) && !named.has(nameOf(parameter))).length
      ),
    );
    const gathers = lists.some((list) => list.some(({ kind }) => kind === "*"));
    const count = Math.max(1, room - later - positional.length);
    for (let i = 0; i < count; i++) {
      positional.push(gathers ? iterate(body, result, site) : loadItem(body, result, i, site));
    }
  });
  for (const { mode, result } of args) {
    if (mode !== "spread named") continue;
    const filled = args.filter((arg) => !arg.keyword && !arg.mode).length;
    for (
      const parameter of lists.flatMap((list) =>
        list.filter(({ kind }, i) => kind === "**" || kind !== "*" && (i >= filled || kind === "keyword-only"))
      )
    ) {
      const name = parameter.kind === "**" ? "**" : nameOf(parameter);
      if (!named.has(name)) {
        named.set(name, name === "**" ? anyValue(body, result, site) : loadItem(body, result, name, site));
      }
    }
  }
  return [...positional.map((value): [undefined, Value] => [undefined, value]), ...named];
}

function construct(body: Body, at: CallSite, definition: py.ClassDef): Value {
  const { code, project, project: { contents, base: { meanings } } } = body;
  // The members of an enumeration are constants, whatever text picks one.
  if (basesOf(definition).some((base) => lastName(base).endsWith("Enum"))) return code.unknown(at.site);
  const object = code.allocate(project.instanceType(definition), at.site);
  const initializers = project.methodsOf(definition, "__init__");
  if (initializers.length > 0) {
    callProject(body, at, initializers, object, at.args);
    return object;
  }
  // Data classes and the models of libraries take their fields as arguments.
  const classes = meanings.classes.orderOf(definition).filter((ancestor) => ancestor.is === "ClassDef").reverse();
  const fields = [...new Set(classes.flatMap(annotatedNames))];
  const printsFields = classes.some((own) =>
    [...own.decorators, ...basesOf(own)].some((mark) => PRINTS_FIELDS.test(lastName(mark)))
  );
  at.args.forEach(({ keyword, mode, result }, position) => {
    const names = mode === undefined ? [keyword ?? fields[position]] : fields;
    for (const name of names) {
      if (name === undefined) code.absorb(object, result, at.site, at.name);
      else {code.add(
          object,
          contents.attribute(name),
          mode ? loadItem(body, result, mode === "spread" ? undefined : name, at.site) : result,
          at.site,
        );}
    }
    // Forms and serialisers offer their data again under other names.
    if (keyword === "data" && !fields.includes(keyword)) code.absorb(object, result, at.site, at.name);
    if (printsFields) code.add(object, contents.printed, result, at.site);
  });
  return object;
}

function annotatedNames({ statements }: py.ClassDef): string[] {
  return statements.flatMap((statement) =>
    statement.is === "AssignStmt" && statement.annotation ? [lastName(statement.targets[0])] : []
  );
}
