import type { ArgumentDescription, TypeDescription, TypeParameterDescription } from "../java/description.ts";
import { allTypeParameters } from "../model/substitution.ts";
import { type ClassSymbol, Flag, type PropertySymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { type FileScope, isCapitalised } from "./file_scope.ts";
import { inheritedArguments, lineage, memberClass, memberField } from "./inheritance.ts";
import type { ArgumentSyntax, NamedTypeSyntax, TypeParameterSyntax, TypeSyntax } from "./syntax/tree.ts";

const OBJECT = "java/lang/Object";

/** What names mean at one place in a Java file. Scopes nest as declarations do. */
export class Scope {
  private constructor(
    readonly file: FileScope,
    private readonly parent: Scope | undefined,
    private readonly variables: readonly TypeParameterSyntax[],
    /** The class whose members are in sight: set in its body, but not in its header. */
    private readonly owner: (() => ClassSymbol) | undefined,
  ) {}

  static ofFile(file: FileScope): Scope {
    return new Scope(file, undefined, NONE, undefined);
  }

  /** The scope of a method, or of a class's header. */
  withVariables(variables: readonly TypeParameterSyntax[]): Scope {
    return variables.length === 0 ? this : new Scope(this.file, this, variables, undefined);
  }

  /** The scope of a class's body. */
  inside(owner: () => ClassSymbol, variables: readonly TypeParameterSyntax[]): Scope {
    return new Scope(this.file, this, variables, owner);
  }

  /** The class of a simple or qualified name. */
  findClass(path: readonly string[]): ClassSymbol | undefined {
    const first = this.#lookUp(path[0]);
    if (first === "variable") return undefined;
    const outer = first ?? this.#missingSibling(path[0]);
    return outer ? this.file.nestedClass(outer, path.slice(1)) : this.file.qualifiedClass(path);
  }

  /** The field of a simple or qualified name. */
  findField(path: readonly string[]): PropertySymbol | undefined {
    const { classes } = this.file;
    const name = path[path.length - 1];
    if (path.length > 1) {
      const owner = this.findClass(path.slice(0, -1));
      if (owner) return this.file.fieldOf(owner, name);
      return path.length === 2 ? this.file.ambientFacadeField(path[0], name) : undefined;
    }
    const member = this.owner && memberField(this.owner(), name, classes);
    return member ?? (this.parent ? this.parent.findField(path) : this.file.findField(name));
  }

  type(type: TypeSyntax): TypeDescription {
    const annotationIds = type.annotations.flatMap(({ path }) => this.findClass(path)?.id ?? NONE);
    switch (type.kind) {
      case "primitive":
        return { kind: "primitive", name: type.name, annotationIds };
      case "array":
        return { kind: "array", component: this.type(type.component), annotationIds };
      case "error":
        return { kind: "error" };
    }
    const { path } = type;
    if (path.length === 1 && this.#lookUp(path[0]) === "variable") {
      return { kind: "variable", name: path[0], annotationIds };
    }
    const symbol = this.findClass(path);
    if (symbol) return { kind: "class", id: symbol.id, args: this.#arguments(type, symbol), annotationIds };
    this.file.reportUnresolved(path, type.span);
    return { kind: "error" };
  }

  /** Their bounds wait until they are asked for: a bound may name an inner class, whose arguments need this list. */
  typeParameters(parameters: readonly TypeParameterSyntax[]): TypeParameterDescription[] {
    return parameters.map(({ name, bounds, span }) => {
      const resolve = () => bounds.map((bound) => this.type(bound));
      return {
        name,
        span,
        get bounds() {
          const types = resolve();
          return types.every((type) => type.kind === "class" && type.id === OBJECT) ? NONE : types;
        },
      };
    });
  }

  #lookUp(name: string): ClassSymbol | "variable" | undefined {
    const owner = this.owner?.();
    const isVariable = this.variables.some((variable) => variable.name === name);
    if (isVariable && owner?.nested(name) === undefined) return "variable";
    const member = owner && memberClass(owner, name, this.file.classes);
    return member ?? (this.parent ? this.parent.#lookUp(name) : this.file.findClass(name));
  }

  /** A name that nothing unseen could supply must be a class of this package: one that the build generates, say. */
  #missingSibling(name: string): ClassSymbol | undefined {
    const { file } = this;
    if (!isCapitalised(name) || file.mayImportUnseen(name)) return undefined;
    if (this.#enclosingClasses().some((owner) => file.mayHideMembers(owner))) return undefined;
    return file.classes.classNamed(file.idOf(name));
  }

  /** Innermost first. */
  #enclosingClasses(): ClassSymbol[] {
    const outer = this.parent ? this.parent.#enclosingClasses() : [];
    return this.owner ? [this.owner(), ...outer] : outer;
  }

  /** The class's own arguments, then its outer classes'. */
  #arguments(type: NamedTypeSyntax, symbol: ClassSymbol): readonly ArgumentDescription[] {
    const written = type.args.toReversed().flat().map((argument) => this.#argument(argument));
    const { owner } = symbol;
    const ownCount = type.args[type.args.length - 1].length;
    if (!(symbol.flags & Flag.Inner) || owner.kind !== "class" || ownCount < symbol.typeParameters.length) {
      return written;
    }
    if (allTypeParameters(owner).length === 0) return written;
    // An inner class may be named through a subclass of its outer class, which is written before it or encloses us.
    const isSimple = type.path.length === 1;
    const through = isSimple
      ? this.#enclosingClasses().find((outer) => lineage(outer, this.file.classes).some((one) => one === owner))
      : this.findClass(type.path.slice(0, -1));
    if (!through) return written;
    const given = isSimple
      ? allTypeParameters(through).map(({ name }) => ({ kind: "variable", name } as const))
      : written.slice(ownCount);
    return [...written.slice(0, ownCount), ...inheritedArguments(through, given, owner) ?? NONE];
  }

  #argument(argument: ArgumentSyntax): ArgumentDescription {
    return argument.kind === "wildcard"
      ? { ...argument, bound: argument.bound && this.type(argument.bound) }
      : this.type(argument);
  }
}
