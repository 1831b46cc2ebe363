import { QlError } from "../logic/position.ts";
import type { ClassDeclaration, FieldDeclaration } from "../syntax/tree.ts";
import { keyOf, Member } from "./predicates.ts";
import { resolveBase, resolveType } from "./resolve.ts";
import type { Scope } from "./scope.ts";
import { areCompatible, type Bound, PRIMITIVES, type Type } from "./types.ts";

/** A type after `extends`. One that is final, or named through a final alias, is used but not changed. */
export interface Base {
  readonly type: Type;
  readonly isFinal: boolean;
}

/** A member that a class gets from a base. One that came through a final base can be shadowed, but not overridden. */
export interface Inherited {
  readonly member: Member;
  readonly isFinal: boolean;
}

/** A field, in one instantiation of its class's module. */
export interface Field {
  readonly declaration: FieldDeclaration;
  readonly type: Type;
  /** The first declaration of this field, which those that override it share. It stands for a column. */
  readonly slot: Field;
}

/** The type of `this` in a characteristic predicate: in all of the class's bases, and not yet in the class. */
export interface DomainType {
  readonly kind: "domain";
  readonly name: string;
  readonly owner: ClassType;
  readonly bound: Bound;
  readonly supertypes: ReadonlySet<Type>;
}

interface Hierarchy {
  readonly bases: readonly Base[];
  readonly instanceOf: readonly Type[];
  readonly bound: Bound;
  readonly supertypes: ReadonlySet<Type>;
  readonly domain: DomainType;
}

/** A class, in one instantiation of its module. Everything about it is resolved on first use. */
export class ClassType {
  readonly kind = "class";
  #hierarchy?: Hierarchy;
  #isResolving = false;
  #declared?: ReadonlyMap<string, Member>;
  #fields?: { own: Field[]; visible: Map<string, Field>; slots: Field[] };
  readonly #inherited = new Map<string, readonly Inherited[]>();

  constructor(readonly declaration: ClassDeclaration, readonly scope: Scope) {}

  get name(): string {
    return this.declaration.name.text;
  }

  get isAbstract(): boolean {
    return this.declaration.annotations.words.has("abstract");
  }

  get bases(): readonly Base[] {
    return this.#resolved().bases;
  }

  get instanceOf(): readonly Type[] {
    return this.#resolved().instanceOf;
  }

  get bound(): Bound {
    return this.#resolved().bound;
  }

  /** Every type above it, through `extends` and `instanceof`. */
  get supertypes(): ReadonlySet<Type> {
    return this.#resolved().supertypes;
  }

  get domain(): DomainType {
    return this.#resolved().domain;
  }

  /** Its own member predicates, by `name/arity`. */
  get declared(): ReadonlyMap<string, Member> {
    return this.#declared ??= new Map(this.declaration.predicates.map((one) => [keyOf(one), new Member(one, this)]));
  }

  get ownFields(): readonly Field[] {
    return this.#resolvedFields().own;
  }

  /** The fields that its members can name. */
  get fields(): ReadonlyMap<string, Field> {
    return this.#resolvedFields().visible;
  }

  /** The columns that follow `this` in its characteristic predicate. */
  get slots(): readonly Field[] {
    return this.#resolvedFields().slots;
  }

  /** The members of that `name/arity` that it exports: its own, or else those inherited. */
  exported(key: string): readonly Inherited[] {
    const member = this.declared.get(key);
    return member === undefined || member.is("private") ? this.inherited(key) : [{ member, isFinal: false }];
  }

  /** The members of that `name/arity` from its bases, but for those that another of them overrides or shadows. */
  inherited(key: string): readonly Inherited[] {
    let found = this.#inherited.get(key);
    if (found !== undefined) return found;
    found = this.bases.flatMap(({ type, isFinal }) => {
      const exported = type.kind === "class" ? type.exported(key) : [];
      return isFinal ? exported.map(({ member }) => ({ member, isFinal })) : exported;
    });
    if (found.length > 1) {
      const all = found.toSorted((a, b) => Number(a.isFinal) - Number(b.isFinal));
      found = all.filter(({ member }, index) => {
        return !all.some((other, otherIndex) => other.member === member ? otherIndex < index : hides(other, member));
      });
    }
    this.#inherited.set(key, found);
    return found;
  }

  #resolved(): Hierarchy {
    if (this.#hierarchy !== undefined) return this.#hierarchy;
    if (this.#isResolving) throw new QlError(this.declaration.name, `class ${this.name} extends itself`);
    this.#isResolving = true;
    try {
      return this.#hierarchy = this.#resolveHierarchy();
    } finally {
      this.#isResolving = false;
    }
  }

  #resolveHierarchy(): Hierarchy {
    const { declaration, scope } = this;
    const bases = declaration.extends.map((reference) => resolveBase(reference, scope));
    const instanceOf = declaration.instanceof.map((reference) => resolveType(reference, scope));
    const above = [...bases.map(({ type }) => type), ...instanceOf];
    if (above.length === 0) throw new QlError(declaration.name, `class ${this.name} must extend some type`);
    const stranger = above.find((type) => !areCompatible(type, above[0]));
    if (stranger !== undefined) {
      throw new QlError(declaration.name, `no value can be both of type ${above[0].name} and of type ${stranger.name}`);
    }

    const { universe } = (above.find((type) => type.bound.universe === PRIMITIVES.int) ?? above[0]).bound;
    const leaves = above.reduce((common, { bound }) => common & bound.leaves, -1n);
    const isNarrowed = this.isAbstract || declaration.characteristic !== undefined || declaration.fields.length > 0;
    const bound = { universe, leaves, isExact: !isNarrowed && above.every((type) => type.bound.isExact) };

    const andAbove = (type: Type) => type.kind === "class" ? [type, ...type.supertypes] : [type];
    // A value joins an abstract base only by passing this class's characteristic predicate.
    const aboveDomain = [
      ...bases.flatMap((base) => isOpenBase(base) ? [...base.type.domain.supertypes] : andAbove(base.type)),
      ...instanceOf.flatMap(andAbove),
    ];
    const domain: DomainType = {
      kind: "domain",
      name: this.name,
      owner: this,
      bound: { ...bound, isExact: false },
      supertypes: new Set(aboveDomain),
    };
    return { bases, instanceOf, bound, domain, supertypes: new Set(above.flatMap(andAbove)) };
  }

  #resolvedFields() {
    if (this.#fields !== undefined) return this.#fields;
    const classes = this.bases.flatMap(({ type }) => type.kind === "class" ? [type] : []);
    const slots = new Set(classes.flatMap((base) => base.slots));
    const visible = new Map<string, Field>();
    for (const [name, field] of classes.flatMap((base) => [...base.fields])) {
      const isBetter = !visible.has(name) || field.slot !== field;
      if (isBetter && !field.declaration.annotations.words.has("private")) visible.set(name, field);
    }
    const own = this.declaration.fields.map((declaration) => {
      const { name, annotations } = declaration;
      const overridden = annotations.words.has("override") ? visible.get(name.text) : undefined;
      if (annotations.words.has("override") && overridden === undefined) {
        throw new QlError(name, `the field ${name.text} is marked override, but overrides nothing`);
      }
      const field: Field = {
        declaration,
        type: resolveType(declaration.type, this.scope),
        get slot() {
          return overridden?.slot ?? field;
        },
      };
      slots.add(field.slot);
      visible.set(name.text, field);
      return field;
    });
    return this.#fields = { own, visible, slots: [...slots] };
  }
}

/** Whether a base is an abstract class to which its subclass adds values. */
export function isOpenBase(base: Base): base is Base & { type: ClassType } {
  return !base.isFinal && base.type.kind === "class" && base.type.isAbstract;
}

function hides({ member }: Inherited, other: Member): boolean {
  return member.ancestors.has(other) || !member.is("override") && member.owner.supertypes.has(other.owner);
}
