import type { Variable } from "../logic/formula.ts";
import type { Position } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import type { Scope } from "../names/scope.ts";
import { primitiveOf, PRIMITIVES, type Type, valueTypeOf } from "../names/types.ts";
import { callMember, stringOf } from "./calls.ts";
import { Conjunction, type Typed } from "./conjunction.ts";
import { Environment } from "./environment.ts";
import { LazyPredicate } from "./lazy_predicate.ts";
import { findMember } from "./members.ts";
import type { Program } from "./program.ts";

/** A column of results, with the predicates that say how its values are shown. */
export interface OutputColumn {
  readonly name: string;
  /** `(value, text)`, unless the values are shown as they are. */
  readonly labels?: Predicate;
  /** `(value, file, line, column, endLine, endColumn)` or `(value, url)`, if the type has locations. */
  readonly locations?: Predicate;
}

type Describe = (value: Typed, into: Conjunction) => readonly Typed[];

const LOCATION_PARTS = [PRIMITIVES.string, PRIMITIVES.int, PRIMITIVES.int, PRIMITIVES.int, PRIMITIVES.int];

/** Throws `QlError` for a column whose type has no `toString()`. */
export function describeColumns(
  rows: LazyPredicate,
  names: readonly string[],
  scope: Scope,
  program: Program,
  positions?: readonly Position[],
): OutputColumn[] {
  const environment = new Environment({ program, scope });
  return rows.types.map((type, column) => {
    const [name, at] = [names[column], positions?.[column] ?? rows.at];
    if (primitiveOf(type) && !findMember(type, "toString/0", at)) return { name };

    const about = (what: string, describe: Describe) => {
      const body = new Conjunction(program);
      const value = { term: body.fresh(valueTypeOf(type), at), type };
      body.call(rows, rows.types.map((_, other) => other === column ? value.term : null), at);
      const values = [value, ...describe(value, body)];
      const parameters = values.map(({ term }) => term as Variable);
      const definition = { kind: "rule", parameters, body: body.close(parameters) } as const;
      const types = values.map(({ type }) => type);
      return new LazyPredicate({ name: `${what} of ${name}`, at, types }, () => definition);
    };
    const locate = ownLocator(type, at, environment) ?? indirectLocator(type, at, environment);
    return {
      name,
      labels: about("labels", (value, into) => [stringOf(value, at, environment, into)]),
      locations: locate && about("locations", locate),
    };
  });
}

function ownLocator(type: Type, at: Position, environment: Environment): Describe | undefined {
  const info = findMember(type, "hasLocationInfo/5", at);
  if (info?.parameters.every((part, index) => primitiveOf(part) === LOCATION_PARTS[index]) && !info.result) {
    return (value, into) => {
      const parts = LOCATION_PARTS.map((type) => ({ term: into.fresh(type.name, at), type }));
      callMember(value, "hasLocationInfo", parts, at, environment, into);
      return parts;
    };
  }
  const url = findMember(type, "getURL/0", at)?.result;
  if (url === undefined || primitiveOf(url) !== PRIMITIVES.string) return undefined;
  return (value, into) => [callMember(value, "getURL", [], at, environment, into)!];
}

function indirectLocator(type: Type, at: Position, environment: Environment): Describe | undefined {
  const location = findMember(type, "getLocation/0", at)?.result;
  const locate = location && ownLocator(location, at, environment);
  return locate && ((value, into) => locate(callMember(value, "getLocation", [], at, environment, into)!, into));
}
