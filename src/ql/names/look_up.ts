import { type Position, QlError } from "../logic/position.ts";
import { resolveModule } from "./resolve.ts";
import type { Binding, Import, Key, Module, Scope } from "./scope.ts";

/**
 * One search through imports, which may form cycles. Resolving an import can itself need a search, so such a search
 * first tries only the imports already resolved.
 */
class Search {
  readonly found: Binding[] = [];
  readonly #seen = new Set<Module>();

  constructor(private readonly key: Key, private readonly resolvesImports: boolean) {}

  /** Adds what a module exports. */
  exportsOf(module: Module): void {
    if (this.#seen.has(module)) return;
    this.#seen.add(module);
    if (module.kind === "argument") {
      const binding = memberOfSignature(module.signature, this.key);
      if (binding !== undefined) this.found.push(binding);
      return;
    }
    const own = module.declared.get(this.key);
    if (own !== undefined && !own.isPrivate) return void this.found.push(own);
    const before = this.found.length;
    for (const directive of module.imports) if (!directive.isPrivate) this.through(directive);
    if (this.found.length === before) this.defaultsOf(module);
  }

  through(directive: Import): void {
    const target = directive.target ?? (this.resolvesImports ? tryToResolve(directive) : undefined);
    if (target !== undefined) this.exportsOf(target);
  }

  defaultsOf(module: Scope): void {
    if (!this.key.startsWith("predicate")) return;
    for (const signature of module.signatures) {
      const binding = signature.declared.get(this.key);
      if (binding?.annotations.words.has("default")) return void this.found.push(binding);
    }
  }
}

/** What a name means inside a module. Throws `QlError` if imports give it two meanings. */
export function lookUp(scope: Scope, key: Key, at: Position): Binding | undefined {
  return remembered(scope, scope.found.visible, key, at, (resolvesImports) => {
    for (let level: Scope | undefined = scope; level !== undefined; level = level.surroundings.parent) {
      const own = level.surroundings.implementer ? memberOfSignature(level, key) : level.declared.get(key);
      const binding = own ?? level.surroundings.arguments?.get(key);
      if (binding !== undefined) return [binding];
      const search = new Search(key, resolvesImports);
      for (const directive of level.imports) search.through(directive);
      if (search.found.length === 0) search.defaultsOf(level);
      if (search.found.length > 0) return search.found;
    }
    return [];
  });
}

/** What `module::name` means. */
export function lookUpExport(module: Module, key: Key, at: Position): Binding | undefined {
  if (module.kind === "argument") return memberOfSignature(module.signature, key);
  return remembered(module, module.found.exported, key, at, (resolvesImports) => {
    const search = new Search(key, resolvesImports);
    search.exportsOf(module);
    return search.found;
  });
}

/** The module that an import names. Throws `QlError` if there is none. */
export function targetOf(directive: Import): Module {
  if (directive.target !== undefined) return directive.target;
  const { library } = directive.scope;
  directive.isResolving = true;
  library.importsUnderWay++;
  try {
    return directive.target = resolveModule(directive.declaration.target, directive.scope);
  } finally {
    directive.isResolving = false;
    library.importsUnderWay--;
  }
}

/** An import may need one that is under way. It then fails for now, and is tried again later. */
function tryToResolve(directive: Import): Module | undefined {
  if (directive.isResolving) return undefined;
  try {
    return targetOf(directive);
  } catch (thrown) {
    if (thrown instanceof QlError && directive.scope.library.importsUnderWay > 0) return undefined;
    throw thrown;
  }
}

/** The implementer's version of a signature's member, or else the default. */
function memberOfSignature(signature: Scope, key: Key): Binding | undefined {
  const declared = signature.declared.get(key);
  // The implementer may import a module that was given the implementer.
  if (declared === undefined || signature.sought.has(key)) return undefined;
  signature.sought.add(key);
  try {
    const implemented = lookUpExport(signature.surroundings.implementer!, key, declared.name);
    return implemented ?? (declared.annotations.words.has("default") ? declared : undefined);
  } finally {
    signature.sought.delete(key);
  }
}

function remembered(
  { library }: Scope,
  memory: Map<Key, Binding>,
  key: Key,
  at: Position,
  search: (resolvesImports: boolean) => Binding[],
): Binding | undefined {
  const known = memory.get(key);
  if (known !== undefined) return known;
  if (library.importsUnderWay > 0) return search(false)[0] ?? search(true)[0];
  const [first, ...others] = search(true);
  const rival = others.find((other) => other.entity !== first.entity);
  if (rival !== undefined) {
    const [a, b] = [first, rival].map(({ name }) => `${name.file}:${name.line}`);
    throw new QlError(at, `${key} is ambiguous: it is declared at ${a} and at ${b}`);
  }
  if (first !== undefined) memory.set(key, first);
  return first;
}
