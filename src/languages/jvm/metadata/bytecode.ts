/** What Kotlin's metadata leaves to the class file around it: annotations and constants. */
import { readAnnotationDefault, readAnnotations, readParameterAnnotations } from "../classfile/annotations.ts";
import { unlessDamaged } from "../classfile/bytes.ts";
import { Access, type Attributed, type Member } from "../classfile/class_file.ts";
import { type ClassOpener, type OpenedClass, rawType, readConstant } from "../classfile/describe.ts";
import { resolveAnnotations, resolveValue } from "../java/annotations.ts";
import type { AnnotationDescription } from "../java/description.ts";
import type { Annotation, AnnotationValue, Constant } from "../model/annotations.ts";
import type { ClassFinder } from "../model/provider.ts";
import type { JvmSignature } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";

/** What kotlinc adds for Java's sake. The source did not have them. */
const FOR_JAVA = new Set([
  "org/jetbrains/annotations/NotNull",
  "org/jetbrains/annotations/Nullable",
  "java/lang/annotation/Retention",
  "java/lang/annotation/Target",
]);

/** Annotations that leave nothing in a class file but an access flag. */
const METHOD_MARKS = [[Access.Synchronized, "kotlin/jvm/Synchronized"]] as const;
const FIELD_MARKS = [[Access.Volatile, "kotlin/jvm/Volatile"], [Access.Transient, "kotlin/jvm/Transient"]] as const;

/** Never throws: damage is reported, and what it hides is absent. */
export class Bytecode {
  #defaultImpls: Bytecode | undefined;

  /** Some fields stand in another class: a companion's in the outer one, a part's constants in the facade. */
  constructor(
    private readonly opened: OpenedClass,
    readonly open: ClassOpener,
    private readonly classes: ClassFinder,
    private readonly fieldHolder?: () => Bytecode | undefined,
  ) {}

  get binaryName(): string {
    return this.opened.file.name;
  }

  classAnnotations(): readonly Annotation[] {
    return this.#resolved(() => readAnnotations(this.opened.file));
  }

  methodAnnotations(signature: JvmSignature | undefined): readonly Annotation[] {
    const method = this.#member(signature);
    return method
      ? this.#resolved(() => [...readAnnotations(method), ...marks(method, METHOD_MARKS), ...throwsOf(method)])
      : NONE;
  }

  /** Those on the method that stands in for a property, which for an interface may be in its `DefaultImpls`. */
  propertyAnnotations(signature: JvmSignature | undefined): readonly Annotation[] {
    const method = this.#member(signature);
    if (method) return this.#resolved(() => readAnnotations(method));
    if (!signature || !(this.opened.file.access & Access.Interface)) return NONE;
    if (!this.#defaultImpls) {
      const opened = this.open(`${this.binaryName}$DefaultImpls`);
      this.#defaultImpls = opened && new Bytecode(opened, this.open, this.classes);
    }
    return this.#defaultImpls?.propertyAnnotations(signature) ?? NONE;
  }

  parameterAnnotations(signature: JvmSignature | undefined, fromEnd: number): readonly Annotation[] {
    const method = this.#member(signature);
    return method ? this.#resolved(() => readParameterAnnotations(method, fromEnd)) : NONE;
  }

  fieldAnnotations(signature: JvmSignature | undefined): readonly Annotation[] {
    const field = this.#member(signature);
    if (!field) return this.fieldHolder?.()?.fieldAnnotations(signature) ?? NONE;
    return this.#resolved(() => [...readAnnotations(field), ...marks(field, FIELD_MARKS)]);
  }

  constant(signature: JvmSignature | undefined): Constant | undefined {
    const field = this.#member(signature);
    return field ? this.#read(() => readConstant(field)) : this.fieldHolder?.()?.constant(signature);
  }

  annotationDefault(signature: JvmSignature | undefined): AnnotationValue | undefined {
    const method = this.#member(signature);
    const value = method && this.#read(() => readAnnotationDefault(method));
    return value && resolveValue(value, this.classes);
  }

  #member(signature: JvmSignature | undefined): Member | undefined {
    return signature && this.#read(() => this.opened.file.member(signature.name, signature.descriptor));
  }

  #resolved(read: () => readonly AnnotationDescription[]): readonly Annotation[] {
    return resolveAnnotations(this.#read(read)?.filter(({ id }) => !FOR_JAVA.has(id)) ?? NONE, this.classes);
  }

  #read<T>(read: () => T): T | undefined {
    return unlessDamaged(this.opened.onDamage, undefined, read);
  }
}

function marks(member: Member, table: readonly (readonly [Access, string])[]): AnnotationDescription[] {
  return table.filter(([access]) => member.access & access).map(([, id]) => ({ id, values: new Map() }));
}

/** `@Throws` leaves only a `throws` clause. */
function throwsOf(method: Attributed): readonly AnnotationDescription[] {
  const elements = method.classList("Exceptions")
    .map((name) => ({ kind: "class", type: rawType(name, method.file) } as const));
  if (elements.length === 0) return NONE;
  return [{ id: "kotlin/jvm/Throws", values: new Map([["exceptionClasses", { kind: "array", elements }]]) }];
}
