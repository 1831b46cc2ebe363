import { type FunctionId, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type { Program } from "../../flow/ir/program.ts";
import type * as go from "../generated/elements.ts";
import { type Expr, known, localOf, type Maybe, specified, typeOf } from "../syntax.ts";
import { Body, type Project } from "./body.ts";
import { lowerAll } from "./expressions.ts";
import { isHarmless } from "./harmless.ts";
import { assign, heldAs, zeroOf } from "./places.ts";
import { throughPrintMethod } from "./printing.ts";
import { lowerStatement } from "./statements.ts";

/** Which function is being defined, and how deep the code around it is. */
interface Definition {
  readonly id: FunctionId;
  readonly name: string;
  readonly depth: number;
}

/** Defines a function from a declaration or literal. */
export function lowerFunction(
  program: Program,
  project: Project,
  { id, name, depth }: Definition,
  callable: go.Callable,
): void {
  // A parameter is assigned what arrives, so that it is copied, or becomes a secret, as any variable does.
  const arrivals = (list: readonly Maybe<go.Parameter>[]) =>
    positionsOf(list).map(({ written }) => ({
      written,
      variable: program.newVariable(),
      name: written?.text ?? "",
      site: written?.id ?? 0,
    }));
  const parameters = arrivals(callable.parameters);
  const receivers = arrivals(callable.is === "FuncDecl" && callable.receiver ? [callable.receiver] : []);
  program.define(id, { name, receiver: receivers[0]?.variable, parameters }, (code) => {
    const body = new Body(project, code, name, depth);
    for (const { written, variable } of [...receivers, ...parameters]) {
      if (written) assign(body, written, code.read(variable, 0));
    }
    for (const { written, type } of positionsOf(callable.results)) {
      const local = written && localOf(written);
      const variable = local?.name === "_" || !local ? code.temporary() : code.declare(local.id, local.name);
      code.write(variable, written ? zeroOf(body, type, written.id) : NO_VALUE, 0);
      body.results.push({ variable, name: local?.name ?? "", type });
    }
    if (callable.body) lowerStatement(body, callable.body);
    if (body.exit) code.place(body.exit);
    for (const call of body.deferred.reverse()) code.maybe(call);
    code.return(currentResults(body), 0);
  });
}

/** Named results can be changed by deferred calls, so those run between assigning the results and returning them. */
export function lowerReturn(body: Body, exprs: readonly Expr[], site: number): void {
  const { code, results } = body;
  const values = exprs.length === 0 ? currentResults(body) : lowerAll(body, exprs, results.length).map((value, i) => {
    const [{ name, type }, source] = [results[i], exprs[i]];
    if (source === undefined) return heldAs(body, value, name, type, site);
    // An error is for printing, so what counts is what its own method makes of it.
    if (type?.name === "error") return throughPrintMethod(body, value, source, ["Error"]);
    return name === "" || isHarmless(body, source) ? value : heldAs(body, value, name, type, source.id);
  });
  if (body.deferred.length === 0) return code.return(values, site);
  results.forEach(({ variable }, i) => code.write(variable, values[i], site));
  code.jump(body.exit ??= code.label());
}

function currentResults({ code, results }: Body): Value[] {
  return results.map(({ variable }) => code.read(variable, 0));
}

function positionsOf(parameters: readonly Maybe<go.Parameter>[]): { written?: go.Identifier; type?: go.Type }[] {
  return specified(parameters).flatMap(({ names, typeExpr }) => {
    const type = typeOf(typeExpr);
    return names.length === 0 ? [{ type }] : names.map((name) => ({ written: known(name), type }));
  });
}
