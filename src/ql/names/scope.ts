import { QlError } from "../logic/position.ts";
import type { SourceFile } from "../packs/source_files.ts";
import type { Token } from "../syntax/tokens.ts";
import type * as Tree from "../syntax/tree.ts";
import { ClassType } from "./classes.ts";
import type { Library } from "./library.ts";
import { type Callable, DeclaredPredicate, keyOf } from "./predicates.ts";
import { resolveAlias, resolveModule, resolveSignature, resolveUnion } from "./resolve.ts";
import { Newtype, type Type } from "./types.ts";

/** What a name can stand for. */
export type Entity = Module | Template | Type | FinalAlias | Callable | Signature;

/** What can be imported, or stand before `::`. */
export type Module = Scope | ModuleArgument;

/** Names are looked up with their namespace. Signatures share that of what they describe. */
export type Key = `${"module" | "type" | "predicate"} ${string}`;

/** A parameterised module or a module signature, which has no members until it is instantiated. */
export interface Template {
  readonly kind: "template";
  readonly declaration: Tree.ModuleDeclaration;
  readonly scope: Scope;
  /** By the identities of the arguments, which makes instantiation applicative. */
  readonly instances: Map<string, Scope>;
}

/** A module that was passed for a parameter. It shows only the members of the parameter's signature. */
interface ModuleArgument {
  readonly kind: "argument";
  readonly module: Scope;
  /** The signature's body, with its members standing for those of `module`. */
  readonly signature: Scope;
}

/** `final class A = B;`, which differs from `B` only after `extends`. */
export interface FinalAlias {
  readonly kind: "final";
  readonly type: Type;
}

/** A type signature or a predicate signature. */
export interface Signature {
  readonly kind: "signature";
  readonly declaration: Tree.ClassDeclaration | Tree.PredicateDeclaration;
  readonly scope: Scope;
}

/** One declaration of a name. */
export class Binding {
  #entity?: Entity;
  #isResolving = false;

  constructor(readonly name: Token, readonly annotations: Tree.Annotations, private readonly resolve: () => Entity) {}

  get entity(): Entity {
    if (this.#entity !== undefined) return this.#entity;
    if (this.#isResolving) throw new QlError(this.name, `${this.name.text} is defined in terms of itself`);
    this.#isResolving = true;
    try {
      return this.#entity = this.resolve();
    } finally {
      this.#isResolving = false;
    }
  }

  get isPrivate(): boolean {
    return this.annotations.words.has("private");
  }
}

/** An import without `as`. */
export class Import {
  /** Absent until it is resolved. */
  target?: Module;
  isResolving = false;

  constructor(readonly declaration: Tree.ImportDeclaration, readonly scope: Scope) {}

  get isPrivate(): boolean {
    return this.declaration.annotations.words.has("private");
  }
}

/** Where a module's body stands. */
export interface Surroundings {
  readonly library: Library;
  readonly file: SourceFile;
  readonly parent?: Scope;
  readonly declaration?: Tree.ModuleDeclaration;
  /** What the parameters stand for. */
  readonly arguments?: ReadonlyMap<Key, Binding>;
  /** For the body of a signature, the module that implements it. */
  readonly implementer?: Scope;
  /** For an instance, how many instantiations have led to it. */
  readonly generation?: number;
}

/** A file, a module, or one instantiation of a parameterised module, with the names that it declares. */
export class Scope {
  readonly kind = "module";
  readonly library: Library;
  readonly file: SourceFile;
  readonly generation: number;
  readonly declared = new Map<Key, Binding>();
  readonly imports: Import[] = [];
  /** Remembers `lookUp` and `lookUpExport`. */
  readonly found = { visible: new Map<Key, Binding>(), exported: new Map<Key, Binding>() };
  /** For the body of a signature, the members that are being looked for in its implementer. */
  readonly sought = new Set<Key>();
  #signatures?: readonly Scope[];

  constructor(readonly name: string, readonly body: Tree.ModuleBody, readonly surroundings: Surroundings) {
    this.library = surroundings.library;
    this.file = surroundings.file;
    this.generation = surroundings.generation ?? surroundings.parent?.generation ?? 0;
    for (const declaration of body.declarations) this.#declare(declaration);
  }

  /** The bodies of the signatures that it implements. */
  get signatures(): readonly Scope[] {
    const references = this.surroundings.implementer ? [] : this.surroundings.declaration?.implements ?? [];
    return this.#signatures ??= references.map((reference) => resolveSignature(reference, this.heading, this));
  }

  /** Where the names in its heading are looked up: it has the parameters, and none of the members. */
  get heading(): Scope {
    return new Scope(this.name, { declarations: [], instantiations: [] }, {
      ...this.surroundings,
      declaration: undefined,
    });
  }

  /** The name of one of its members, for messages. */
  qualify(name: string): string {
    return `${this.name}::${name}`;
  }

  #declare(declaration: Tree.Declaration): void {
    if (declaration.kind === "import") {
      const { as, annotations } = declaration;
      if (as === undefined) this.imports.push(new Import(declaration, this));
      else this.#bind(`module ${as.text}`, { name: as, annotations }, () => resolveModule(declaration.target, this));
      return;
    }
    const name = declaration.name.text;
    const isSignature = declaration.annotations.words.has("signature");
    const bind = (key: Key, resolve: () => Entity) => this.#bind(key, declaration, resolve);
    switch (declaration.kind) {
      case "module":
        return bind(`module ${name}`, () => {
          if (isSignature || declaration.parameters.length > 0) {
            return { kind: "template", declaration, scope: this, instances: new Map() };
          }
          const { library, file } = this;
          return new Scope(this.qualify(name), declaration.body, { library, file, parent: this, declaration });
        });
      case "class":
        return bind(`type ${name}`, () => {
          return isSignature ? { kind: "signature", declaration, scope: this } : new ClassType(declaration, this);
        });
      case "predicate":
        return bind(`predicate ${keyOf(declaration)}`, () => {
          return isSignature
            ? { kind: "signature", declaration, scope: this }
            : new DeclaredPredicate(declaration, this);
        });
      case "union":
        return bind(`type ${name}`, () => resolveUnion(declaration, this));
      case "alias": {
        const { of, target } = declaration;
        return bind(
          `${of} ${of === "predicate" ? `${name}/${target.arity}` : name}`,
          () => resolveAlias(declaration, this),
        );
      }
      case "newtype": {
        const newtype = new Newtype(name, declaration.branches, this);
        bind(`type ${name}`, () => newtype);
        for (const branch of newtype.branches) {
          this.#bind(`type ${branch.name}`, branch.declaration, () => branch);
          this.#bind(`predicate ${keyOf(branch.declaration)}`, branch.declaration, () => branch);
        }
      }
    }
  }

  #bind(key: Key, { name, annotations }: Pick<Binding, "name" | "annotations">, resolve: () => Entity): void {
    const earlier = this.declared.get(key);
    if (earlier !== undefined) throw new QlError(name, `${key} is already declared on line ${earlier.name.line}`);
    this.declared.set(key, new Binding(name, annotations, resolve));
  }
}
