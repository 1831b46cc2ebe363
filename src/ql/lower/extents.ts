import type { Formula, Term, Variable } from "../logic/formula.ts";
import type { Position } from "../logic/position.ts";
import type { Definition, Predicate } from "../logic/predicate.ts";
import { type ClassType, type DomainType, type Field, isOpenBase } from "../names/classes.ts";
import { type Primitive, type Type, valueTypeOf } from "../names/types.ts";
import { Conjunction } from "./conjunction.ts";
import { or, TRUE } from "./connectives.ts";
import { Environment } from "./environment.ts";
import { addFormula } from "./formulas.ts";
import { bindingSetsOf, bindingSetsOfUnion, LazyPredicate, memoised } from "./lazy_predicate.ts";
import type { Program } from "./program.ts";
import { hasMonotonicAggregates } from "./rules.ts";

/** The predicates that say which values a type has. */
export class Extents {
  readonly #subclasses = new Map<ClassType, ClassType[]>();
  readonly #values = new Map<Type, LazyPredicate>();
  readonly #characteristics = new Map<ClassType, LazyPredicate>();
  readonly #unions = new Map<ClassType, LazyPredicate>();

  constructor(private readonly program: Program, classes: readonly ClassType[]) {
    for (const type of classes) {
      for (const base of type.bases) if (isOpenBase(base)) memoised(this.#subclasses, base.type, () => []).push(type);
    }
  }

  /** The formula that a value is of a type. */
  test(type: Type, term: Term, at: Position): Formula {
    const predicate = this.valuesOf(type, at);
    return predicate === undefined ? TRUE : { kind: "call", predicate, arguments: [term], at };
  }

  /** The predicate of one column that holds a type's values, unless they are all those of a primitive type. */
  valuesOf(type: Type, at: Position): LazyPredicate | undefined {
    if (type.kind === "primitive") return undefined;
    if (type.kind === "domain") throw new Error("a domain type is never tested");
    if (type.kind === "class") {
      const above = [...type.bases.map(({ type }) => type), ...type.instanceOf];
      const same = type.bound.isExact && above.find(({ bound }) => bound.leaves === type.bound.leaves);
      if (same) return this.valuesOf(same, at);
      if (type.slots.length === 0) return this.withFields(type);
    }
    return memoised(this.#values, type, () => {
      const sets = type.kind === "class" ? this.withFields(type).bindingSets : [];
      const bindingSets = sets.length > 0 ? [[0]] : [];
      const where = "declaration" in type ? type.declaration.name : at;
      return new LazyPredicate({ name: type.name, at: where, types: [type], hint: "type", bindingSets }, () => {
        return type.kind === "database" && !type.parts
          ? { kind: "entities", type: type.name }
          : this.#projection(type, where);
      });
    });
  }

  /** A class's values, each with the values of its `slots`. */
  withFields(type: ClassType): LazyPredicate {
    if (!type.isAbstract) return this.characteristic(type);
    return memoised(this.#unions, type, () => {
      const subclasses = this.#subclasses.get(type) ?? [];
      const bindingSets = bindingSetsOfUnion(subclasses.map((subclass) => {
        return this.withFields(subclass).bindingSets.length > 0 ? [[0]] : [];
      }));
      return new LazyPredicate({ ...heading(type, type), bindingSets }, () => {
        const { self, slots, parameters } = columnsOf(type, new Conjunction(this.program));
        const body = or(subclasses.map((subclass) => callOf(this.withFields(subclass), subclass, self, slots)));
        return { kind: "rule", parameters, body };
      });
    });
  }

  /** The values that pass a class's characteristic predicate. For an abstract class, these are only candidates. */
  characteristic(type: ClassType): LazyPredicate {
    return memoised(this.#characteristics, type, () => {
      const details = heading(type, type.isAbstract ? type.domain : type);
      const name = type.isAbstract ? `${details.name}()` : details.name;
      return new LazyPredicate(
        { ...details, name, bindingSets: this.#bindingSets(type) },
        () => this.#characterise(type),
      );
    });
  }

  #bindingSets(type: ClassType): Predicate["bindingSets"] {
    const { characteristic, annotations } = type.declaration;
    const names = ["this", ...type.slots.map(({ declaration }) => declaration.name.text)];
    const written = [annotations, characteristic?.annotations].flatMap((one) => one ? bindingSetsOf(one, names) : []);
    if (written.length > 0 || characteristic !== undefined) return written;
    const above = [
      ...type.bases.map((base) =>
        isOpenBase(base) ? this.characteristic(base.type) : this.valuesOf(base.type, type.declaration.name)
      ),
      ...type.instanceOf.map((other) => this.valuesOf(other, type.declaration.name)),
    ];
    const isInfinite = above.every((predicate) => predicate === undefined || predicate.bindingSets.length > 0);
    return isInfinite && valueTypeOf(type) !== "boolean" ? [[0]] : [];
  }

  #characterise(type: ClassType): Definition {
    const { name, characteristic } = type.declaration;
    const body = new Conjunction(this.program);
    const { self, slots, parameters } = columnsOf(type, body);
    const require = (term: Term, wanted: Type) =>
      body.require(body.convert(term, valueTypeOf(wanted), name), wanted, name);
    for (const base of type.bases) {
      if (isOpenBase(base)) body.add(callOf(this.characteristic(base.type), base.type, self, slots));
      else if (base.type.kind !== "class" || base.type.slots.length === 0) require(self, base.type);
      else body.add(callOf(this.withFields(base.type), base.type, self, slots));
    }
    for (const other of type.instanceOf) require(self, other);
    for (const field of type.ownFields) require(slots.get(field.slot)!, field.type);

    if (characteristic !== undefined) {
      const environment = new Environment({
        program: this.program,
        scope: type.scope,
        owner: type,
        hasMonotonicAggregates: hasMonotonicAggregates(characteristic, type.scope, type),
        field(fieldName) {
          const field = type.fields.get(fieldName);
          return field && { term: slots.get(field.slot)!, type: field.type };
        },
      });
      addFormula(characteristic.body!, environment.with("this", { term: self, type: type.domain }), body);
    }
    return { kind: "rule", parameters, body: body.close(parameters) };
  }

  #projection(type: Exclude<Type, Primitive | DomainType>, at: Position): Definition {
    const self: Variable = { kind: "variable", name: "this", type: valueTypeOf(type), at };
    let body: Formula;
    if (type.kind === "class") body = callOf(this.withFields(type), type, self, new Map());
    else if (type.kind === "branch") {
      const predicate = this.program.predicateOf(type);
      body = { kind: "call", predicate, arguments: [...type.declaration.parameters.map(() => null), self], at };
    } else {
      const parts = type.kind === "union" ? type.members : type.kind === "newtype" ? type.branches : type.parts!;
      body = or(parts.map((part) => this.test(part, self, at)));
    }
    return { kind: "rule", parameters: [self], body };
  }
}

/** A call of a class's predicate, with the variables at hand for its fields. */
export function callOf(predicate: Predicate, type: ClassType, self: Term, slots: ReadonlyMap<Field, Term>): Formula {
  const terms = [self, ...type.slots.map((slot) => slots.get(slot) ?? null)];
  return { kind: "call", predicate, arguments: terms, at: type.declaration.name };
}

function heading(type: ClassType, self: Type) {
  const types = [self, ...type.slots.map((slot) => slot.type)];
  const hint = types.length === 1 ? "type" as const : undefined;
  return { name: type.scope.qualify(type.name), at: type.declaration.name, types, hint };
}

function columnsOf(type: ClassType, into: Conjunction) {
  const self = into.fresh(valueTypeOf(type), type.declaration.characteristic?.name ?? type.declaration.name, "this");
  const slots = new Map(type.slots.map((slot) => {
    const { name } = slot.declaration;
    return [slot, into.fresh(valueTypeOf(slot.type), name, name.text)];
  }));
  return { self, slots, parameters: [self, ...slots.values()] };
}
