import { fileLabel } from "../../../extract/tree/rows.ts";
import type { SourceFile } from "../../../extract/tree/source_file.ts";
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { Module, Variable } from "../generated/ts/classes.ts";
import { emitModuleSubmodules } from "../generated/ts/emitters.ts";
import type { Id } from "../generated/ts/tags.ts";
import type { ModuleRef } from "../imports/module_finder.ts";
import type { Member, ModuleMembers } from "../imports/module_members.ts";
import type { Scope } from "../scopes/scope.ts";
import { BUILTINS, IMPLICIT_NAMES } from "../standard_names.ts";
import { normalName } from "../syntax/imports.ts";

/** Longer chains of attributes are not followed through modules. */
const MAX_DOTS = 16;

/** What the translation of one file shares: the labels of modules and variables, and what names stand for. */
export class Context {
  readonly module: ModuleRef;
  /** The modules that the imports translated so far have loaded. */
  readonly loaded = new Set<ModuleRef>();
  readonly #locals = new Map<Scope, Map<string, Id<"variable">>>();

  constructor(readonly file: SourceFile, readonly members: ModuleMembers) {
    this.module = members.finder.ofFile(file.path);
  }

  nameOf({ start, end }: Span): string {
    return normalName(this.file.text.slice(start, end));
  }

  /** Any file may describe a module, so that none is missing if its own file cannot be read. */
  moduleLabel({ key, name, kind, path }: ModuleRef): Id<"module"> {
    const { trap } = this.file;
    const id = Module.keyed(trap, key);
    if (!trap.firstVisit(id)) return id;
    return Module.emit(trap, { name, kind, file: path === undefined ? undefined : fileLabel(trap, path) }, id);
  }

  /** Notes that an import loads each module of a chain through the one before. */
  load(chain: readonly ModuleRef[]): void {
    chain.forEach((module, index) => {
      this.loaded.add(module);
      if (index > 0) emitModuleSubmodules(this.file.trap, this.moduleLabel(chain[index - 1]), this.moduleLabel(module));
    });
  }

  moduleVariable(module: ModuleRef, name: string): Id<"variable"> {
    const { trap } = this.file;
    const scope = this.moduleLabel(module);
    const id = Variable.keyed(trap, scope, name);
    if (!trap.firstVisit(id)) return id;
    const first = module === this.module ? this.members.namespaceOf(module).get(name)?.[0] : undefined;
    return Variable.emit(trap, { name, scope, location: first && this.file.location(first) }, id);
  }

  /** The variable that a statement of `scope` binds. */
  target(scope: Scope, name: string): Id<"variable"> {
    return this.#variableOf(scope.lookUp(name) ?? scope.module, name);
  }

  /** The variable that a name reads, if anything binds it. */
  read(scope: Scope, name: string, offset: number): Id<"variable"> | undefined {
    const owner = scope.lookUp(name, offset);
    const isBuiltin = BUILTINS.has(name) &&
      (owner === undefined || scope.kind === "module" && scope.isUnboundAt(name, offset));
    if (isBuiltin) return this.moduleVariable(this.members.finder.external("builtins"), name);
    if (owner !== undefined) return this.#variableOf(owner, name);
    // Whoever imports a submodule makes it a global of its package.
    const isImplicit = IMPLICIT_NAMES.has(name) || this.members.finder.submodule(this.module, name) !== undefined;
    return isImplicit ? this.moduleVariable(this.module, name) : undefined;
  }

  /** What an `attribute` node names, if its object is certainly a module among the sources. */
  memberAt(attribute: TreeNode, scope: Scope, dots = 0): Member & { readonly owner: ModuleRef } | undefined {
    const object = attribute.need("object");
    let owner: ModuleRef | undefined;
    if (object.type === "attribute" && dots < MAX_DOTS) owner = this.memberAt(object, scope, dots + 1)?.module;
    else if (object.type === "identifier") {
      const name = this.nameOf(object);
      const bindings = scope.lookUp(name, object.start)?.names.get(name);
      owner = bindings && this.members.moduleBoundBy(bindings, this.file.path, this.loaded);
    }
    if (owner === undefined || owner.kind === "external") return undefined;
    return { owner, ...this.members.member(owner, this.nameOf(attribute.need("attribute")), this.loaded) };
  }

  #variableOf(scope: Scope, name: string): Id<"variable"> {
    if (scope.kind === "module") return this.moduleVariable(this.module, name);
    let variables = this.#locals.get(scope);
    if (variables === undefined) this.#locals.set(scope, variables = new Map());
    let id = variables.get(name);
    if (id === undefined) {
      const location = this.file.location(scope.names.get(name)![0]);
      variables.set(name, id = Variable.emit(this.file.trap, { name, scope: scope.owner, location }));
    }
    return id;
  }
}
