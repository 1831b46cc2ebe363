import { QlError } from "../logic/position.ts";
import type { Definition } from "../logic/predicate.ts";
import { resolvePredicate } from "../names/resolve.ts";
import { areCompatible, PRIMITIVES } from "../names/types.ts";
import type { Node } from "../syntax/tree.ts";
import { lowerArguments } from "./calls.ts";
import type { Conjunction } from "./conjunction.ts";
import type { Environment } from "./environment.ts";
import { LazyPredicate } from "./lazy_predicate.ts";

interface Shape {
  readonly kind: "closure" | "distances" | "dominators" | "components";
  /** The number of columns of each predicate that it takes. The one with two is the graph. */
  readonly takes: readonly number[];
  readonly columns: readonly ("node" | "number")[];
}

const SHAPES: Readonly<Record<string, Shape>> = {
  fastTC: { kind: "closure", takes: [2], columns: ["node", "node"] },
  boundedFastTC: { kind: "closure", takes: [2, 1], columns: ["node", "node"] },
  doublyBoundedFastTC: { kind: "closure", takes: [2, 1, 1], columns: ["node", "node"] },
  shortestDistances: { kind: "distances", takes: [1, 2], columns: ["node", "node", "number"] },
  idominance: { kind: "dominators", takes: [1, 2], columns: ["node", "node", "node"] },
  equivalenceRelation: { kind: "components", takes: [2], columns: ["node", "number"] },
};

/** Lowers a body such as `= fastTC(step/2)(a, b)`. */
export function lowerHigherOrder(
  node: Node & { kind: "higher-order" },
  environment: Environment,
  into: Conjunction,
): void {
  const { at } = node;
  const { program, scope } = environment.home;
  if (!Object.hasOwn(SHAPES, at.text)) throw new QlError(at, `the higher-order predicate ${at.text} is not supported`);
  const { kind, takes, columns } = SHAPES[at.text];
  const inputs = node.predicates.map((reference) => program.predicateOf(resolvePredicate(reference, scope)));
  const given = lowerArguments(node.arguments, environment, into);
  if (inputs.map(({ types }) => types.length).join() !== takes.join() || given.length !== columns.length) {
    throw new QlError(
      at,
      `${at.text} takes predicates with ${takes.join(" and ")} columns, then ${columns.length} arguments`,
    );
  }
  const step = inputs[takes.indexOf(2)];
  const [nodeType] = step.types;
  const types = columns.map((column) => column === "node" ? nodeType : PRIMITIVES.int);
  const fit = inputs.every((input) => input.types.every((type) => areCompatible(type, nodeType))) &&
    given.every((argument, column) => argument === null || areCompatible(argument.type, types[column]));
  if (!fit) throw new QlError(at, `the predicates and arguments of ${at.text} have incompatible types`);
  if (inputs.some(({ bindingSets }) => bindingSets.length > 0)) {
    throw new QlError(at, `${at.text} needs predicates without binding sets`);
  }

  const terms = given.map((argument, column) => argument?.term ?? into.slot(types[column], at, undefined));
  if (kind === "closure") {
    into.call(program.closureOf(step), terms, at);
    inputs.slice(1).forEach((bound, column) => into.call(bound, [terms[column]], at));
    return;
  }
  const definition: Definition = kind === "components" ? { kind, step } : { kind, sources: inputs[0], step };
  const nodes = inputs.flatMap(({ types }) => types);
  const guarantees = columns.map((column) => column === "node" ? nodes : [PRIMITIVES.int]);
  into.call(
    new LazyPredicate({ name: `${at.text}(${step.name})`, at, types, guarantees }, () => definition),
    terms,
    at,
  );
}
