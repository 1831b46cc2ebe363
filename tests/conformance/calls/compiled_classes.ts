/** The classes that a library was compiled to and against, read without the extractor's symbol model. */
import { join } from "@std/path";
import { skipValues } from "../../../src/languages/jvm/classfile/annotations.ts";
import { Access, ClassFile, type Member } from "../../../src/languages/jvm/classfile/class_file.ts";
import { fileSource, Zip } from "../../../src/languages/jvm/classfile/zip.ts";
import { filesUnder } from "../corpus.ts";
import { codeOf, dotted, plainName, type Reference, typesOf } from "./bytecode.ts";
import type { Compiled } from "./matching.ts";

const OBJECT = "java/lang/Object";

/** Opens a jar, or a module of the JDK. */
export function openArchive(path: string): Zip {
  return new Zip(fileSource(path, Deno.statSync(path).size));
}

/** Every class of a jar, but for the versions meant for later JVMs. */
export function* classesIn(jar: Zip): Generator<ClassFile> {
  for (const folder of jar.folders()) {
    if (folder.startsWith("META-INF")) continue;
    for (const name of jar.names(folder)) if (name.endsWith(".class")) yield new ClassFile(jar.read(folder, name)!);
  }
}

let jdkModules: Zip[] | undefined;

function openJdk(): Zip[] {
  const { stderr } = new Deno.Command("java", { args: ["-XshowSettings:properties", "-version"] }).outputSync();
  const home = /java\.home = (.*)/.exec(new TextDecoder().decode(stderr))![1].trim();
  return filesUnder(join(home, "jmods"), ".jmod").filter((path) => /[\\/]java\.[^\\/]*$/.test(path)).map(openArchive);
}

/** Answers questions about classes from some jars and the JDK on the PATH. */
export class CompiledClasses implements Compiled {
  readonly #archives: readonly (readonly [Zip, prefix: string])[];
  readonly #classes = new Map<string, ClassFile | undefined>();

  constructor(jars: readonly string[]) {
    this.#archives = [
      ...(jdkModules ??= openJdk()).map((module) => [module, "classes/"] as const),
      ...jars.map((path) => [openArchive(path), ""] as const),
    ];
  }

  declarers(reference: Reference): string[] {
    const path = new Set([reference.owner.startsWith("[") ? OBJECT : reference.owner]);
    for (const name of path) {
      const file = this.#find(name);
      const member = file && memberOf(file, reference);
      if (file === undefined || member !== undefined && !isForwarder(member)) continue;
      for (const parent of [file.superName ?? [], file.interfaceNames].flat()) path.add(parent);
    }
    // A class that the search passed through counts only if it inherits the member.
    return [...path].filter((name, index) => index === 0 || this.#has(name, reference)).map(dotted);
  }

  isSubclass(subclass: string, superclass: string): boolean {
    return this.#ancestors(this.#findDotted(subclass)).some((file) => dotted(file.name) === superclass);
  }

  isClass(type: string): boolean {
    return this.#findDotted(type) !== undefined;
  }

  isInterface(type: string): boolean {
    return ((this.#findDotted(type)?.access ?? 0) & Access.Interface) !== 0;
  }

  hasField(type: string, name: string): boolean {
    return this.#findDotted(type)?.fields.some((field) => field.name === name) ?? false;
  }

  isOverloaded({ owner, name, descriptor }: Reference): boolean {
    const arity = typesOf(descriptor).length;
    return this.#find(owner)?.methods.some((other) => {
      return other.name === name && other.descriptor !== descriptor && typesOf(other.descriptor).length === arity;
    }) ?? false;
  }

  underlyingType(type: string): string | undefined {
    const unbox = this.#findDotted(type)?.methods.find(({ name }) => name === "unbox-impl");
    return unbox && typesOf(unbox.descriptor)[0];
  }

  hiddenParameters(type: string): number {
    const file = this.#findDotted(type);
    if (file === undefined) return 0;
    if (file.access & Access.Enum) return 2;
    const nesting = file.nestings.get(file.name);
    return nesting === undefined || nesting.access & Access.Static ? 0 : 1;
  }

  isInlineOnly(owner: string, name: string): boolean {
    return this.#methodsNamed(owner, name).some((method) => {
      const annotations = method.attribute("RuntimeInvisibleAnnotations");
      return annotations?.list(() => {
        const type = method.file.pool.text(annotations.u2());
        skipValues(annotations);
        return type;
      }).includes("Lkotlin/internal/InlineOnly;");
    });
  }

  behindAccessor(reference: Reference): Reference {
    const file = reference.name.startsWith("access$") ? this.#find(reference.owner) : undefined;
    const accessor = file && memberOf(file, reference);
    return accessor && codeOf(accessor).references.at(-1) || reference;
  }

  usedBy(owner: string, name: string): Reference[] {
    return this.#methodsNamed(owner, name).flatMap((method) => codeOf(method).references);
  }

  #methodsNamed(owner: string, name: string): Member[] {
    return this.#ancestors(this.#findDotted(owner)).flatMap(({ methods }) => methods)
      .filter((method) => plainName(method.name) === plainName(name));
  }

  #has(name: string, reference: Reference): boolean {
    return this.#ancestors(this.#find(name)).some((file) => memberOf(file, reference) !== undefined);
  }

  /** A class and all above it. */
  #ancestors(file: ClassFile | undefined): ClassFile[] {
    const found = new Set(file ? [file] : []);
    for (const { superName, interfaceNames } of found) {
      for (const name of [superName ?? [], interfaceNames].flat()) {
        const parent = this.#find(name);
        if (parent !== undefined) found.add(parent);
      }
    }
    return [...found];
  }

  #findDotted(name: string): ClassFile | undefined {
    const parts = name.split(".");
    for (let outermost = parts.length - 1; outermost >= 0; outermost--) {
      const file = this.#find([...parts.slice(0, outermost), parts.slice(outermost).join("$")].join("/"));
      if (file !== undefined) return file;
    }
    return undefined;
  }

  #find(name: string): ClassFile | undefined {
    if (!this.#classes.has(name)) this.#classes.set(name, this.#read(name));
    return this.#classes.get(name);
  }

  #read(name: string): ClassFile | undefined {
    for (const [archive, prefix] of this.#archives) {
      const path = `${prefix}${name}.class`;
      const slash = path.lastIndexOf("/");
      const bytes = archive.read(path.slice(0, Math.max(0, slash)), path.slice(slash + 1));
      if (bytes !== undefined) return new ClassFile(bytes);
    }
    return undefined;
  }
}

function memberOf(file: ClassFile, { kind, name, descriptor }: Reference): Member | undefined {
  return (kind === "field" ? file.fields : file.methods).find((one) =>
    one.name === name && one.descriptor === descriptor
  );
}

/** A method that no source declares: a bridge, or what passes a call on to an interface's default. */
function isForwarder(member: Member): boolean {
  if (member.access & Access.Bridge) return true;
  const passedOn = codeOf(member).references.filter(({ name }) => name === member.name);
  return passedOn.some(({ owner }) =>
    owner.endsWith("$DefaultImpls") || member.file.interfaceNames.includes(owner) && isOnLineOfClass(member)
  );
}

/** An override that only calls `super` has the same code as a forwarder, but a line of its own. */
function isOnLineOfClass(member: Member): boolean {
  const { lines } = codeOf(member);
  const others = member.file.methods.filter((other) => other !== member).flatMap((other) => codeOf(other).lines);
  return lines.length === 1 && lines[0] === Math.min(...others);
}
