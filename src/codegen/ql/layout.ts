import type { SchemaClass, ValueType } from "../schema/model.ts";

/** Where each module of a language's QL library lives. Modules are named as in an `import`. */
export class QlLayout {
  /** What queries import. */
  readonly publicElements: string;
  /** Every class, internal ones too. */
  readonly allElements: string;
  readonly raw: string;
  readonly synth: string;
  readonly parentChild: string;
  readonly #home: string;

  constructor(readonly language: string) {
    this.#home = `codeql.${language}`;
    this.publicElements = `${this.#home}.elements`;
    this.allElements = `${this.#home}.generated.AllElements`;
    this.raw = `${this.#home}.generated.Raw`;
    this.synth = `${this.#home}.generated.Synth`;
    this.parentChild = `${this.#home}.generated.ParentChild`;
  }

  /** The class as the user may customise it. */
  stub(type: SchemaClass): string {
    return this.#inGroup("elements", type);
  }

  /** The predicate that decides which instances exist. */
  constructorStub(type: SchemaClass): string {
    return this.#inGroup("constructors", type);
  }

  generatedClass(type: SchemaClass): string {
    return this.#inGroup("generated.classes", type);
  }

  /** Generated code names schema classes as `Elements::Name`, so that no name of a user's can be ambiguous. */
  get importElements(): string {
    return `private import ${this.allElements} as Elements`;
  }

  #inGroup(folder: string, { group, name }: SchemaClass): string {
    return [this.#home, folder, group, name].filter((part) => part !== "").join(".");
  }
}

/** The file of a module. */
export function modulePath(module: string): string {
  return `ql/${module.replaceAll(".", "/")}.qll`;
}

/** The QL name of a type, where schema classes come from the module `qualifier`. */
export function qlType(type: ValueType, qualifier: "Raw" | "Elements"): string {
  return type.kind === "class" ? `${qualifier}::${type.name}` : type.name;
}

/** The imports that bring in those of `types` that are defined outside the schema. */
export function importsFor(types: readonly (ValueType | undefined)[]): string[] {
  const modules = types.flatMap((type) => type?.kind === "opaque" && type.module ? [type.module] : []);
  return [...new Set(modules)].sort().map((module) => `private import ${module}`);
}
