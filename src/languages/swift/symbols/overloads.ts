/** Chooses among the declarations of one name, by labels and then by the types that are evident. */
import type { ParameterSyntax } from "../syntax/nodes.ts";
import type { ArgumentSyntax } from "../syntax/terms.ts";
import { matchArguments } from "../../../platform/argument_labels.ts";
import type { Entity } from "./model.ts";
import { resolveType } from "./resolve_types.ts";
import { formed, type Type, unwrapped } from "./types.ts";

const SOME_FUNCTION = formed("function", []);

/** For each argument, its parameter. Undefined if the labels do not fit. */
export function parametersFor(entity: Entity, args: readonly ArgumentSyntax[]): ParameterSyntax[] | undefined {
  const { parameters = [] } = entity;
  const slots = parameters.map(({ label, defaultValue, isVariadic, type }) => {
    const isFunction = type && /^(function|tuple|optional)_type$/.test(type.type) && type.text.includes("->");
    return { label, isVariadic, hasDefault: defaultValue !== undefined, isFunction };
  });
  return matchArguments(slots, args)?.map((index) => parameters[index]);
}

/** Those that fit the arguments best. There are several when only a type checker could tell. */
export function bestFits(
  entities: readonly Entity[],
  args: readonly ArgumentSyntax[],
  typeOf: (argument: ArgumentSyntax) => Type | undefined,
): Entity[] {
  const fitting = entities.filter((entity) => parametersFor(entity, args));
  if (fitting.length < 2) return fitting;
  const given = args.map((each) => each.value.type === "lambda_literal" ? SOME_FUNCTION : unwrapped(typeOf(each)));
  const scores = fitting.map((entity) => {
    const fits = parametersFor(entity, args)!.map(({ type }, index) => {
      return fitOf(given[index], type && unwrapped(resolveType(type, entity.scope)));
    });
    return fits.reduce((sum, fit) => sum + fit, 0);
  });
  const best = scores.reduce((a, b) => Math.max(a, b));
  return fitting.filter((_, index) => scores[index] === best);
}

function fitOf(given: Type | undefined, wanted: Type | undefined): number {
  if (given === undefined || wanted === undefined) return 0;
  if (given.kind === wanted.kind && given.baseName === wanted.baseName) return given.name === wanted.name ? 3 : 2;
  const isOpen = wanted.kind === "qualified" || wanted.name === "Any" ||
    /^(generic|protocol|class)$/.test(wanted.entity?.kind ?? "");
  return isOpen ? 1 : 0;
}
