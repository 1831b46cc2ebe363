import type { ClassDescription, ClassTypeDescription } from "../java/description.ts";
import { type ClassSymbol, Flag, type Modality, type Visibility } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { describeAnnotations } from "./annotations.ts";
import { implicitFields, implicitMethods } from "./implicit_members.ts";
import { lazy } from "./lazy.ts";
import { describeEntry, describeField, describeMethod, isInterface, type MemberHost, visibilityOf } from "./members.ts";
import type { Scope } from "./scope.ts";
import type { ClassSyntax, NamedTypeSyntax } from "./syntax/tree.ts";

/** A class in Java source, as a description. Making one resolves nothing. */
export class SourceClass implements ClassDescription, MemberHost {
  readonly id: string;
  readonly name: string;
  readonly classKind: ClassDescription["classKind"];
  readonly visibility: Visibility;
  readonly modality: Modality;
  readonly flags: number;
  readonly scope: Scope;
  /** The symbol that wraps this description, which the unit sets as soon as it has made it. */
  symbol!: ClassSymbol;
  readonly children: ReadonlyMap<string, SourceClass>;
  readonly #outerScope: Scope;
  readonly #headerScope: Scope;

  /** `fileClasses` gathers every class of the file. */
  constructor(
    readonly syntax: ClassSyntax,
    outer: SourceClass | undefined,
    outerScope: Scope,
    private readonly fileClasses: SourceClass[],
  ) {
    const { name, keyword, modifiers } = syntax;
    this.id = outer ? `${outer.id}.${name}` : outerScope.file.idOf(name);
    this.name = name;
    this.classKind = keyword === "record" ? "class" : keyword;
    this.visibility = visibilityOf(syntax, outer?.syntax);
    this.modality = modalityOf(syntax);
    const isInner = outer && keyword === "class" && !modifiers.includes("static") && !isInterface(outer.syntax);
    this.flags = (isInner ? Flag.Inner : 0) | (keyword === "record" ? Flag.Record : 0);
    this.#outerScope = outerScope;
    this.#headerScope = outerScope.withVariables(syntax.typeParameters);
    this.scope = outerScope.inside(() => this.symbol, syntax.typeParameters);
    fileClasses.push(this);
    this.children = new Map(
      distinctByName(syntax.classes).map((
        child,
      ) => [child.name, new SourceClass(child, this, this.scope, fileClasses)]),
    );
  }

  /** The ids of the written supertypes, found without their arguments. */
  readonly supertypeIds = lazy(() => this.syntax.supertypes.map((type) => this.#idOf(type)), []);

  readonly #supertypes = lazy(() =>
    this.syntax.supertypes.map((written, index): ClassTypeDescription => {
      const type = this.#headerScope.type(written);
      return type.kind === "class" ? type : { kind: "class", id: this.supertypeIds()[index], args: NONE };
    }), []);

  readonly #annotations = lazy(() => describeAnnotations(this.syntax.annotations, this.#outerScope), NONE);

  get span() {
    return this.syntax.span;
  }

  get annotations() {
    return this.#annotations();
  }

  get typeParameters() {
    return this.#headerScope.typeParameters(this.syntax.typeParameters);
  }

  get supertypes() {
    return this.#supertypes();
  }

  get permits(): readonly string[] {
    if (this.modality !== "sealed") return NONE;
    if (this.syntax.permits.length > 0) return this.syntax.permits.map((type) => this.#idOf(type));
    return this.fileClasses.filter((other) => other.supertypeIds().includes(this.id)).map(({ id }) => id);
  }

  get fields() {
    return [
      ...this.syntax.entries.map((entry) => describeEntry(entry, this)),
      ...implicitFields(this.syntax).map((field) => describeField(field, this, Flag.Synthesized)),
      ...this.syntax.fields.map((field) => describeField(field, this)),
    ];
  }

  get methods() {
    return [
      ...this.syntax.methods.map((method) => describeMethod(method, this)),
      ...implicitMethods(this).map((method) => describeMethod(method, this, Flag.Synthesized)),
    ];
  }

  get nestedNames(): readonly string[] {
    return [...this.children.keys()];
  }

  nested(name: string): ClassDescription | undefined {
    return this.children.get(name);
  }

  /** An unresolved supertype keeps its written name, so that the class is known to have members that we cannot see. */
  #idOf({ path }: NamedTypeSyntax): string {
    return this.#headerScope.findClass(path)?.id ?? path.join(".");
  }
}

/** Of classes that share a name, the first. */
export function distinctByName(classes: readonly ClassSyntax[]): ClassSyntax[] {
  return [...Map.groupBy(classes, ({ name }) => name).values()].map(([first]) => first);
}

function modalityOf(syntax: ClassSyntax): Modality {
  const { keyword, modifiers } = syntax;
  if (keyword === "enum" || keyword === "record" || modifiers.includes("final")) return "final";
  if (modifiers.includes("sealed")) return "sealed";
  return isInterface(syntax) || modifiers.includes("abstract") ? "abstract" : "open";
}
