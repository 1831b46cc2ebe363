import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type { Parameter } from "../../flow/ir/program.ts";
import type * as py from "../generated/elements.ts";
import { isLiteral, known, parametersOf } from "../syntax.ts";
import { Body } from "./body.ts";
import { expression } from "./expressions.ts";
import type { Project } from "./project.ts";
import { statements } from "./statements.ts";

/** Lowers the top level of a module, and then every function in it. */
export function lowerModule(project: Project, module: py.Module): void {
  const { program, pending } = project;
  program.define(program.declareFunction(), { name: module.name, parameters: [] }, (code) => {
    const body = new Body(project, code, module);
    module.statements.forEach((statement, index) => {
      body.statement = index;
      statements(body, [statement]);
    });
  });
  for (let lower; (lower = pending.pop());) lower();
}

/** The value of a `def` or `lambda`. Its code is lowered later. */
export function functionValue({ project, code, module }: Body, callable: py.Callable): Value {
  // The code of a `finally` block is met more than once.
  if (!project.lowered.has(callable)) project.pending.push(() => lowerFunction(project, callable, module));
  project.lowered.add(callable);
  return code.allocate(project.functionType(callable), callable.id);
}

function lowerFunction(project: Project, callable: py.Callable, module: py.Module): void {
  const { self, rest } = parametersOf(callable);
  const name = callable.is === "FunctionDef" ? callable.name : "a lambda";
  const header = { name, receiver: self?.variable.id, parameters: rest.map(parameterOf) };
  project.program.define(project.functionId(callable), header, (code) => {
    const body = new Body(project, code, module, callable);
    body.declare(callable);
    for (const parameter of rest) receive(body, parameter);
    if (project.base.generators.has(callable)) body.generator = code.unknown(callable.id);
    if (callable.is === "LambdaExpr") return code.return([expression(body, callable.value)], callable.value.id);
    if (body.generator === NO_VALUE) return statements(body, callable.statements);
    // A generator's caller has what it yielded, however it ends.
    code.attempt({
      body: () => statements(body, callable.statements),
      finalizer: () => code.return([body.generator], callable.id),
    });
  });
}

function parameterOf({ id, variable, kind }: py.Parameter): Parameter {
  const gathers = kind === "*" ? "positional" : kind === "**" ? "named" : undefined;
  return { variable: variable.id, name: known(variable)?.name ?? "", site: id, gathers };
}

function receive(body: Body, parameter: py.Parameter): void {
  const { code, project } = body;
  const { id, defaultValue } = parameter;
  const variable = known(parameter.variable);
  if (variable === undefined) return;
  const values = [code.read(variable.id, 0)];
  if (project.remoteParameters.has(parameter)) values.push(code.source("remote", variable.name, id));
  if (defaultValue && !isLiteral(defaultValue)) values.push(expression(body, defaultValue));
  body.write(variable, code.merge(values, id), id);
}
