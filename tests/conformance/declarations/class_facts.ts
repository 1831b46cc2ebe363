/** What the comparison needs to know of any class, from its class file alone. */
import { Access, type ClassFile, type Member } from "../../../src/languages/jvm/classfile/class_file.ts";
import { parseMethodSignature } from "../../../src/languages/jvm/classfile/signatures.ts";
import type { TypeDescription } from "../../../src/languages/jvm/java/description.ts";
import { ClassPath } from "../../../src/languages/jvm/library/class_path.ts";
import { readHeader } from "../../../src/languages/jvm/metadata/header.ts";

const RENAMING_TYPES = /^java\/(util\/(Collection|Map)|lang\/(CharSequence|Number))$/;

export class ClassFacts {
  readonly #classPath: ClassPath;
  readonly #files = new Map<string, ClassFile | undefined>();

  constructor(jars: readonly string[]) {
    this.#classPath = new ClassPath(jars, ({ message }) => console.log(`  ${message}`));
  }

  /** The type inside a value class. Nothing for another class. */
  unboxed(id: string): TypeDescription | undefined {
    const method = this.#file(id)?.methods.find(({ name }) => name === "unbox-impl");
    return method && parseMethodSignature(method.descriptor, method.file).returnType;
  }

  isInner(id: string): boolean {
    const file = this.#file(id), nesting = file?.nestings.get(file.name);
    return nesting !== undefined && !(nesting.access & Access.Static);
  }

  /** Whether the class inherits members that Kotlin and Java name or type differently. */
  hasRenamedMembers(file: ClassFile): boolean {
    return this.#ancestors(file).some(({ name }) => RENAMING_TYPES.test(name));
  }

  /** Whether a class above the method's, which kotlinc did not compile, has a method of its name. */
  overridesJava({ file, name }: Member): boolean {
    return name !== "<init>" &&
      this.#ancestors(file).some((above) => !readHeader(above) && above.methods.some((other) => other.name === name));
  }

  #ancestors({ superName, interfaceNames }: ClassFile): ClassFile[] {
    return [superName ?? [], interfaceNames].flat().flatMap((name) => this.#file(name) ?? [])
      .flatMap((parent) => [parent, ...this.#ancestors(parent)]);
  }

  #file(id: string): ClassFile | undefined {
    if (!this.#files.has(id)) this.#files.set(id, this.#classPath.openClass(id.replaceAll(".", "$"))?.file);
    return this.#files.get(id);
  }
}
