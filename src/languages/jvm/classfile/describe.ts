/** A class that javac compiled, as a description. Damage that shows only on a closer look is reported, not thrown. */
import type {
  AnnotationDescription,
  ArgumentDescription,
  ClassDescription,
  ClassTypeDescription,
  FieldDescription,
  MethodDescription,
  ParameterDescription,
  TypeDescription,
} from "../java/description.ts";
import { CONSTRUCTOR_NAME, Flag, type Modality, type Visibility } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import {
  readAnnotationDefault,
  readAnnotations,
  readParameterAnnotations,
  readTypeAnnotations,
  type TypeAnnotation,
} from "./annotations.ts";
import { type DamageListener, unlessDamaged } from "./bytes.ts";
import { Access, type ClassFile, type Member } from "./class_file.ts";
import {
  type ClassSignature,
  type MethodSignature,
  parseClassSignature,
  parseMethodSignature,
  parseType,
} from "./signatures.ts";

/** A class file, and who hears of its damage. */
export interface OpenedClass {
  readonly file: ClassFile;
  readonly onDamage: DamageListener;
}

/** Finds a class file by binary name. */
export type ClassOpener = (binaryName: string) => OpenedClass | undefined;

const ERROR_TYPE: TypeDescription = { kind: "error" };
const HIDDEN = Access.Private | Access.Synthetic;

/** Private and synthetic members are left out. The constructor throws a `FormatError` where the outline is damaged. */
export class CompiledClass implements ClassDescription {
  readonly id: string;
  readonly name: string;
  readonly classKind: ClassDescription["classKind"];
  readonly visibility: Visibility;
  readonly modality: Modality;
  readonly flags: number;
  readonly #opened: OpenedClass;
  readonly #open: ClassOpener;
  #signature: ClassSignature | undefined;

  constructor(opened: OpenedClass, open: ClassOpener) {
    const { file } = this.#opened = opened;
    this.#open = open;
    const nesting = file.name.includes("$") ? file.nestings.get(file.name) : undefined;
    const access = nesting?.access ?? file.access;
    this.id = file.classId(file.name);
    this.name = nesting?.simpleName ?? file.name.slice(file.name.lastIndexOf("/") + 1);
    this.classKind = classKindOf(access);
    this.visibility = visibilityOf(access);
    if (access & Access.Enum) this.modality = "final";
    else this.modality = file.attribute("PermittedSubclasses") ? "sealed" : modalityOf(access);
    this.flags = (nesting && !(access & (Access.Static | Access.Interface)) ? Flag.Inner : 0) |
      (file.superName === "java/lang/Record" ? Flag.Record : 0);
  }

  get typeParameters() {
    return this.#parsed.typeParameters;
  }

  get supertypes() {
    return this.#parsed.supertypes;
  }

  get annotations() {
    return this.#list(readAnnotations);
  }

  get fields() {
    // A record's private fields tell which of its methods are components.
    const isComponent = ({ access }: Member) => this.flags & Flag.Record && !(access & Access.Static);
    return this.#list((file) =>
      file.fields.filter((field) => !(field.access & HIDDEN) || isComponent(field)).map((field) =>
        new CompiledField(field, this.#opened)
      )
    );
  }

  get methods() {
    return this.#list((file) =>
      file.methods.filter((method) => this.#isDeclared(method))
        .map((method) => new CompiledMethod(method, this.#opened, this.#addedParameters(method)))
    );
  }

  get permits() {
    if (this.modality !== "sealed") return NONE;
    return this.#list((file) => file.classList("PermittedSubclasses").map((name) => file.classId(name)));
  }

  get nestedNames() {
    return this.#list((file) =>
      [...file.nestings.values()].filter(({ outer, access }) => outer === file.name && !(access & HIDDEN))
        .map(({ simpleName }) => simpleName)
    );
  }

  nested(name: string): ClassDescription | undefined {
    const opened = this.#open(`${this.#opened.file.name}$${name}`);
    const nested = opened && unlessDamaged(opened.onDamage, undefined, () => new CompiledClass(opened, this.#open));
    return nested?.id === `${this.id}.${name}` ? nested : undefined;
  }

  get #parsed(): ClassSignature {
    const { file, onDamage } = this.#opened;
    return this.#signature ??= unlessDamaged(onDamage, { typeParameters: NONE, supertypes: NONE }, () => {
      const { signature, superName, interfaceNames } = file;
      if (signature) return parseClassSignature(signature, file);
      const names = superName ? [superName, ...interfaceNames] : interfaceNames;
      return { typeParameters: NONE, supertypes: names.map((name) => rawType(name, file)) };
    });
  }

  #list<T>(read: (file: ClassFile) => readonly T[]): readonly T[] {
    return unlessDamaged(this.#opened.onDamage, NONE, () => read(this.#opened.file));
  }

  #isDeclared(method: Member): boolean {
    if (method.access & (HIDDEN | Access.Bridge) || method.name === "<clinit>") return false;
    if (this.classKind !== "enum" || !(method.access & Access.Static)) return true;
    if (method.name === "values") return !method.descriptor.startsWith("()");
    return method.name !== "valueOf" || !method.descriptor.startsWith("(Ljava/lang/String;)");
  }

  /** How many parameters javac put in front: the outer instance, or an enum entry's name and ordinal. */
  #addedParameters(method: Member): number {
    if (method.name !== CONSTRUCTOR_NAME) return 0;
    return this.classKind === "enum" ? 2 : this.flags & Flag.Inner ? 1 : 0;
  }
}

abstract class CompiledMember {
  readonly name: string;
  readonly visibility: Visibility;

  constructor(protected readonly member: Member, private readonly opened: OpenedClass) {
    this.name = member.name;
    this.visibility = visibilityOf(member.access);
  }

  get annotations(): readonly AnnotationDescription[] {
    return this.read(NONE, readAnnotations);
  }

  get descriptor(): string | undefined {
    return this.read(undefined, (member) => member.descriptor);
  }

  protected read<T, F>(fallback: F, read: (member: Member) => T): T | F {
    return unlessDamaged(this.opened.onDamage, fallback, () => read(this.member));
  }
}

class CompiledField extends CompiledMember implements FieldDescription {
  get flags(): number {
    const { access } = this.member;
    return (access & Access.Static ? Flag.Static : 0) | (access & Access.Final ? 0 : Flag.Mutable) |
      (access & Access.Enum ? Flag.EnumEntry : 0) | (access & Access.Volatile ? Flag.Volatile : 0) |
      (access & Access.Transient ? Flag.Transient : 0);
  }

  get type(): TypeDescription {
    return this.read(
      ERROR_TYPE,
      (field) => annotated(parseType(field.signature ?? field.descriptor, field.file), readTypeAnnotations(field), ""),
    );
  }

  get constant() {
    return this.read(undefined, readConstant);
  }
}

class CompiledMethod extends CompiledMember implements MethodDescription {
  #signature: MethodSignature | undefined;

  constructor(member: Member, opened: OpenedClass, private readonly addedParameters: number) {
    super(member, opened);
  }

  get flags(): number {
    const { access } = this.member;
    return (access & Access.Static ? Flag.Static : 0) | (access & Access.Native ? Flag.External : 0) |
      (access & Access.Synchronized ? Flag.Synchronized : 0);
  }

  get modality(): Modality {
    return this.name === CONSTRUCTOR_NAME ? "final" : modalityOf(this.member.access);
  }

  get isVarargs(): boolean {
    return (this.member.access & Access.Varargs) !== 0;
  }

  get typeParameters() {
    return this.#parsed.typeParameters;
  }

  get parameters(): readonly ParameterDescription[] {
    const types = this.#parsed.parameters;
    return this.read(NONE, (method) => {
      const names = readParameterNames(method), onTypes = readTypeAnnotations(method);
      return types.map((type, index) => ({
        name: names[names.length - types.length + index] || `p${index}`,
        type: annotated(type, onTypes.filter(({ parameter }) => parameter === index), ""),
        annotations: readParameterAnnotations(method, types.length - 1 - index),
      }));
    });
  }

  get returnType(): TypeDescription {
    const onResult = this.read(NONE, readTypeAnnotations).filter(({ parameter }) => parameter === undefined);
    return annotated(this.#parsed.returnType, onResult, "");
  }

  get throws(): readonly TypeDescription[] {
    if (this.#parsed.throws.length > 0) return this.#parsed.throws;
    return this.read(NONE, (method) => method.classList("Exceptions").map((name) => rawType(name, method.file)));
  }

  get annotationDefault() {
    return this.read(undefined, readAnnotationDefault);
  }

  get #parsed(): MethodSignature {
    const unknown = { typeParameters: NONE, parameters: NONE, returnType: ERROR_TYPE, throws: NONE };
    return this.#signature ??= this.read(unknown, ({ signature, descriptor, file }) => {
      const parsed = parseMethodSignature(signature ?? descriptor, file);
      if (this.addedParameters === 0) return parsed;
      // A generic signature usually leaves the added parameters out, but not from every compiler.
      const total = signature ? parseMethodSignature(descriptor, file).parameters.length : parsed.parameters.length;
      const excess = parsed.parameters.length - (total - this.addedParameters);
      return { ...parsed, parameters: parsed.parameters.slice(Math.max(0, excess)) };
    });
  }
}

/** A field's `ConstantValue`. */
export function readConstant(field: Member) {
  const cursor = field.attribute("ConstantValue");
  return cursor && field.file.pool.constant(cursor.u2(), field.descriptor);
}

/** The class of this binary name, without type arguments. */
export function rawType(binaryName: string, file: ClassFile): ClassTypeDescription {
  return { kind: "class", id: file.classId(binaryName), args: NONE };
}

function readParameterNames(method: Member): readonly string[] {
  const cursor = method.attribute("MethodParameters");
  if (!cursor) return NONE;
  return Array.from({ length: cursor.u1() }, () => {
    const name = cursor.u2();
    cursor.skip(2);
    return name ? method.file.pool.text(name) : "";
  });
}

/** The type found at `path`, with each annotation attached where its own path leads. */
function annotated(type: TypeDescription, annotations: readonly TypeAnnotation[], path: string): TypeDescription {
  if (annotations.length === 0) return type;
  const annotationIds = annotations.filter((annotation) => annotation.path === path).map(({ id }) => id);
  if (type.kind === "array") {
    return { ...type, annotationIds, component: annotated(type.component, annotations, `${path}[`) };
  }
  if (type.kind !== "class") return { ...type, annotationIds };
  const args = type.args.map((argument, index): ArgumentDescription => {
    if (argument.kind !== "wildcard") return annotated(argument, annotations, `${path}${index};`);
    return { ...argument, bound: argument.bound && annotated(argument.bound, annotations, `${path}${index};*`) };
  });
  return { ...type, annotationIds, args };
}

function classKindOf(access: number): ClassDescription["classKind"] {
  if (access & Access.Annotation) return "annotation";
  return access & Access.Interface ? "interface" : access & Access.Enum ? "enum" : "class";
}

function visibilityOf(access: number): Visibility {
  if (access & Access.Public) return "public";
  return access & Access.Protected ? "protected" : access & Access.Private ? "private" : "package";
}

function modalityOf(access: number): Modality {
  return access & Access.Abstract ? "abstract" : access & Access.Final ? "final" : "open";
}
