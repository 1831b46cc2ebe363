import { ClassType, isOpenBase } from "./classes.ts";
import { targetOf } from "./look_up.ts";
import { resolveModule } from "./resolve.ts";
import type { Module, Scope } from "./scope.ts";

/** What one module brings into a program. */
interface Contribution {
  readonly modules: readonly Scope[];
  readonly classes: readonly ClassType[];
}

const contributions = new WeakMap<Scope, Contribution>();

/** The modules that a query imports, declares or instantiates, directly or not. */
export function activeModules(query: Scope): Scope[] {
  resolveFileImports(query);
  const modules = new Set([query]);
  for (const module of modules) for (const other of contributionOf(module).modules) modules.add(other);
  return [...modules];
}

/** The classes of some modules that change what other code means: they override, or add to an abstract class. */
export function influentialClasses(modules: readonly Scope[]): ClassType[] {
  return modules.flatMap((module) => contributionOf(module).classes).filter(({ declaration, bases }) => {
    return bases.some(isOpenBase) ||
      declaration.predicates.some(({ annotations }) => annotations.words.has("override"));
  });
}

/** These depend on no other import. With them known first, resolving the rest takes no deep recursion. */
function resolveFileImports(query: Scope): void {
  const files = new Set([query]);
  for (const file of files) {
    if (contributions.has(file)) continue;
    for (const directive of file.imports) {
      const { name, qualifier, arguments: given } = directive.declaration.target;
      const target = qualifier || given ? undefined : file.library.importedFile(name.text, file.file);
      if (target !== undefined) files.add(directive.target = target);
    }
  }
}

function contributionOf(scope: Scope): Contribution {
  const known = contributions.get(scope);
  if (known !== undefined) return known;
  const modules: Module[] = scope.imports.map(targetOf);
  const classes: ClassType[] = [];
  if (scope.surroundings.parent) modules.push(scope.surroundings.parent);
  for (const declaration of scope.body.declarations) {
    if (declaration.kind === "class") {
      const { entity } = scope.declared.get(`type ${declaration.name.text}`)!;
      if (entity instanceof ClassType) classes.push(entity);
    } else {
      const name = declaration.kind === "import" ? declaration.as : declaration.name;
      const entity = name && scope.declared.get(`module ${name.text}`)?.entity;
      if (entity?.kind === "module") modules.push(entity);
    }
  }
  for (const reference of scope.body.instantiations) modules.push(resolveModule(reference, scope));
  const contribution = { modules: modules.filter((module) => module.kind === "module"), classes };
  contributions.set(scope, contribution);
  return contribution;
}
