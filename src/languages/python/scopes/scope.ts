import type { Id } from "../generated/ts/tags.ts";
import type { Namespace } from "../imports/module_members.ts";
import type { Binding, ScopeNames } from "./bindings.ts";

/** `annotation` holds type parameters, between a definition and what surrounds it. */
export type ScopeKind = "module" | "class" | "function" | "comprehension" | "annotation";

/** A block of code with names of its own. */
export class Scope {
  readonly module: Scope;

  constructor(
    readonly kind: ScopeKind,
    /** The element that its variables belong to. */
    readonly owner: Id<"scope">,
    readonly names: Namespace,
    readonly parent?: Scope,
    private readonly declared?: ScopeNames["declared"],
  ) {
    this.module = parent?.module ?? this;
  }

  /** A scope inside this one. */
  nested(kind: ScopeKind, owner: Id<"scope">, bindings: readonly Binding[], declared?: ScopeNames["declared"]): Scope {
    const own = bindings.filter(({ name }) => !declared?.has(name));
    return new Scope(kind, owner, Map.groupBy(own, ({ name }) => name), this, declared);
  }

  /** The scope whose variable a name is. For a read, `offset` says where it is. */
  lookUp(name: string, offset = Infinity): Scope | undefined {
    // A class body that reads a name before binding it gets the global one.
    if (this.kind === "class" && this.isUnboundAt(name, offset)) return this.module.lookUp(name) ?? this;
    return find(this, name);
  }

  /** Whether this scope binds a name, but only after an offset. */
  isUnboundAt(name: string, offset: number): boolean {
    return this.names.get(name)?.every(({ from }) => from > offset) ?? false;
  }

  isGlobal(name: string): boolean {
    return this.declared?.get(name) === "global";
  }
}

function find(innermost: Scope, name: string): Scope | undefined {
  let seesClass = true;
  for (let scope: Scope | undefined = innermost; scope !== undefined; scope = scope.parent) {
    if (scope.kind !== "class" || seesClass) {
      if (scope.isGlobal(name)) return scope.module;
      if (scope.names.has(name)) return scope;
    }
    seesClass &&= scope.kind === "annotation";
  }
}
