/** What the names of a program stand for. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { ParameterSyntax } from "../syntax/nodes.ts";
import type { Module } from "./modules.ts";
import type { Type } from "./types.ts";

const TYPE_KINDS = ["class", "struct", "enum", "actor", "protocol", "alias", "associated", "generic"] as const;

/** The kinds of declaration. */
export type EntityKind =
  | typeof TYPE_KINDS[number]
  | "extension"
  | "var"
  | "param"
  | "func"
  | "init"
  | "subscript"
  | "case"
  | "macro";

/** A declaration. It keeps only the syntax of its signature, so that bodies can be freed. */
export interface Entity {
  readonly kind: EntityKind;
  readonly name: string;
  readonly offset: number;
  /** With its file and name, this identifies it. Outside of bodies it is an ordinal, which editing a body leaves alone. */
  readonly place: string;
  /** Where the names in its signature are looked up. */
  readonly scope: Scope;
  /** A local variable is unknown before this offset. */
  readonly visibleFrom?: number;
  readonly isPrivate?: boolean;
  readonly isStatic?: boolean;
  readonly isFailable?: boolean;
  /** The type of a variable, a result, or what is aliased or extended. */
  readonly written?: TreeNode;
  /** Works out the type of a variable that has none written. */
  readonly infer?: () => Type | undefined;
  readonly parameters?: readonly ParameterSyntax[];
  readonly generics?: readonly Entity[];
  readonly supertypes?: readonly TreeNode[];
  /** Holds the members of a type or extension. */
  body?: Scope;
}

/** Whether an entity is a type. */
export function isType({ kind }: Entity): boolean {
  return TYPE_KINDS.some((each) => each === kind);
}

/** One source file's place in the program. */
export interface Unit {
  readonly path: string;
  readonly module: Module;
  readonly imports: { readonly name: string; readonly isExported: boolean }[];
}

/** A region of code, with the names that it declares. */
export class Scope {
  readonly names = new Map<string, Entity[]>();
  /** The type or extension whose body is around it. */
  readonly owner: Entity | undefined;

  /** Whether `self` is a type. */
  isStatic: boolean;
  /** The type that `return` gives. */
  result: Type | undefined;
  /** See `before`. */
  horizon = Infinity;

  /** The scope without a parent is the top level of a file. */
  constructor(readonly unit: Unit, readonly parent?: Scope, owner?: Entity) {
    this.owner = owner ?? parent?.owner;
    this.isStatic = owner === undefined && parent?.isStatic === true;
    this.result = parent?.result;
  }

  child(): Scope {
    return new Scope(this.unit, this);
  }

  /** A scope inside this one, in which the variables around are those that were known at an offset. */
  before(offset: number): Scope {
    const scope = this.child();
    scope.horizon = offset;
    return scope;
  }

  add(entity: Entity): void {
    this.names.get(entity.name)?.push(entity) ?? this.names.set(entity.name, [entity]);
  }
}
