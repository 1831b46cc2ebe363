import { NO_VALUE } from "../../flow/ir/instructions.ts";
import type { Effect } from "../../flow/models/model.ts";
import { THIS } from "../../flow/models/spec.ts";
import { guessOverridden } from "../absent/guessed_models.ts";
import { type Callable, Generated, simpleName } from "../database/members.ts";
import { parameterSourceKind, resultSinksOf } from "../security/conditional_kinds.ts";
import type { Body } from "./body.ts";
import type { Pending, Project } from "./project.ts";
import { execute } from "./statements.ts";

/** Generated callables that hold code from the source. */
const HOLDS_WRITTEN_CODE = [undefined, Generated.StaticInitializer];

/** Gives a function its code. */
export function lowerFunction(project: Project, { id, callable, masks }: Pending): void {
  const { base, program } = project;
  const { members } = base;
  const parameters = callable.parameters.map((variable) => ({
    variable,
    name: members.variableNames.get(variable) ?? "",
    site: variable,
    type: members.parameterTypes.get(variable),
  }));
  const isHidden = !HOLDS_WRITTEN_CODE.includes(members.generated.get(callable.id));
  const written = project.callModels.written(callable, 0);
  const effects = written.length > 0
    ? written
    : guessOverridden(project.models, callable.name, () => project.guessedTypes.ofType(callable.owner));
  program.define(id, {
    name: displayName(project, callable),
    receiver: callable.id,
    receiverType: callable.owner,
    parameters,
    isHidden,
  }, (code) => {
    const resultSinks: string[] = [];
    const body = { ...base, project, code, callable, masks, resultSinks, jumpTargets: [], ready: new Map(), depth: 0 };
    resultSinks.push(...resultSinksOf(body, effects));
    code.write(code.declare(callable.body, ""), NO_VALUE, 0);
    markParameters(body, effects);
    execute(body, callable.body);
  });
}

/** Taints the parameters that a framework fills. A number, a boolean or an enum is harmless. */
function markParameters(body: Body, effects: readonly Effect[]): void {
  const { code, types, members, project, callable } = body;
  [callable.id, ...callable.parameters].forEach((variable, i) => {
    const position = i + THIS;
    if (position !== THIS && types.isScalar(members.typeOfParameter(callable, position))) return;
    const own = position === THIS ? [] : project.models.ofParameter(variable);
    for (const effect of [...effects, ...own]) {
      if (effect.role !== "source") continue;
      const [first] = effect.output;
      if (!own.includes(effect) && (first?.kind !== "Parameter" || first.index !== position)) continue;
      const kind = parameterSourceKind(body, variable, effect.kind);
      if (kind === undefined) continue;
      const source = code.source(kind, members.variableNames.get(variable) ?? "this", variable);
      code.write(variable, code.merge([code.read(variable, 0), source], variable), variable);
    }
  });
}

/** A lambda, which has no name, goes by the function that it is written in. */
function displayName(project: Project, callable: Callable): string {
  const { syntax, types, members } = project.base;
  const holder = members.callable(syntax.holderOf(members.declaredAt.get(callable.owner) ?? 0));
  if (holder && project.hierarchy.isFunctionValue(callable.owner)) return displayName(project, holder);
  const owner = simpleName(types.nameOf(callable.owner));
  const name = callable.name.replace(/\$default$/, "");
  return callable.isConstructor || owner === "" || owner.endsWith("Kt") ? name : `${owner}.${name}`;
}
