/** Kotlin's declarations in class files: classes, and the parts that hold top-level members. */
import { unlessDamaged } from "../classfile/bytes.ts";
import { type ClassOpener, CompiledClass, type OpenedClass } from "../classfile/describe.ts";
import { resolveAnnotation } from "../java/annotations.ts";
import { JavaClass } from "../java/java_class.ts";
import type { Annotation } from "../model/annotations.ts";
import { ClassFileUnit } from "../model/class_file_unit.ts";
import type { JvmDefault, Module } from "../model/module.ts";
import type { ClassFinder } from "../model/provider.ts";
import { type ClassSymbol, type Declaration, type Unit } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { Bytecode } from "./bytecode.ts";
import { decodeMetadata, type Header, type Metadata, MetadataKind, readHeader } from "./header.ts";
import { jvmDefaultOf } from "./jvm_default.ts";
import { KotlinClass } from "./kotlin_class.ts";
import { MemberTable } from "./member_table.ts";
import { ClassField, CommonField } from "./schema.ts";
import { Scope } from "./scope.ts";

/** How compiled code finds what it refers to. */
export interface Linker {
  readonly classes: ClassFinder;
  readonly open: ClassOpener;
  /** One object for each name and mode. */
  module(name: string, jvmDefault: JvmDefault): Module;
}

function moduleOf({ message, names }: Metadata, jvmDefault: JvmDefault, linker: Linker): Module {
  const name = message.int(CommonField.ModuleName);
  return linker.module(name === undefined ? "main" : names.string(name), jvmDefault);
}

/** The class of this id. A facade or a class that the compiler made is none. Throws a `FormatError` on damage. */
export function readKotlinClass(
  id: string,
  header: Header,
  opened: OpenedClass,
  linker: Linker,
  outer?: KotlinClass,
): ClassSymbol | undefined {
  if (header.kind !== MetadataKind.Class) return undefined;
  const metadata = decodeMetadata(header, opened);
  const { message, names } = metadata;
  if (names.classId(message.int(ClassField.Name)) !== id) return undefined;
  const unit = new ClassFileUnit(id, "kotlin", () => moduleOf(metadata, jvmDefaultOf(symbol, message, opened), linker));
  const bytecode = new Bytecode(opened, linker.open, linker.classes, () => outer?.scope.origin.bytecode);
  const symbol: ClassSymbol = new CompiledKotlinClass(id, metadata, { unit, bytecode }, linker, outer);
  if (!outer) unit.declarations.push(symbol);
  return symbol;
}

class CompiledKotlinClass extends KotlinClass {
  readonly #linker: Linker;

  constructor(
    id: string,
    { message, names }: Metadata,
    { unit, bytecode }: { unit: Unit; bytecode: Bytecode },
    linker: Linker,
    outer: KotlinClass | undefined,
  ) {
    super(id, message, { names, classes: linker.classes, unit, bytecode }, outer);
    this.#linker = linker;
  }

  protected loadNested(name: string): ClassSymbol | undefined {
    const opened = this.#linker.open(`${this.unit.facadeName}$${name}`);
    return opened && unlessDamaged(opened.onDamage, undefined, () => {
      const header = readHeader(opened.file);
      if (this.classKind === "annotation" && header?.kind !== MetadataKind.Class) {
        return new JavaClass(new CompiledClass(opened, this.#linker.open), this, this.#linker.classes);
      }
      return header && readKotlinClass(`${this.id}.${name}`, header, opened, this.#linker, this);
    });
  }
}

interface Part {
  readonly table: MemberTable;
  readonly metadata: Metadata;
  readonly bytecode: Bytecode;
}

/** The class that callers of top-level members name. A multifile class is one unit, whatever its parts. */
export class Facade implements Unit {
  readonly kind = "unit";
  readonly language = "kotlin";
  readonly isSource = false;
  readonly path: string;
  /** The binary names of the class files that hold its members. */
  readonly partNames: string[] = [];
  readonly #linker: Linker;
  readonly #parts = new Map<string, Part | undefined>();
  #declarations: readonly Declaration[] | undefined;
  #annotations: readonly Annotation[] | undefined;
  #bytecode: Bytecode | undefined;

  constructor(readonly packageName: string, readonly facadeName: string, linker: Linker) {
    this.path = `${facadeName}.class`;
    this.#linker = linker;
  }

  get module(): Module {
    const part = this.#anyPart();
    return part ? moduleOf(part.metadata, "disable", this.#linker) : this.#linker.module("main", "disable");
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= this.partNames.includes(this.facadeName)
      ? this.#part(this.facadeName)?.bytecode.classAnnotations() ?? NONE
      : [resolveAnnotation({ id: "kotlin/jvm/JvmMultifileClass", values: new Map() }, this.#linker.classes)];
  }

  get declarations(): readonly Declaration[] {
    return this.#declarations ??= this.partNames.flatMap((name) => this.members(name)?.all() ?? []);
  }

  members(partName: string): MemberTable | undefined {
    return this.#part(partName)?.table;
  }

  /** One that is already loaded, where there is one. */
  #anyPart(): Part | undefined {
    return this.#parts.values().find((part) => part) ?? this.#part(this.partNames[0]);
  }

  #part(name: string): Part | undefined {
    if (this.#parts.has(name)) return this.#parts.get(name);
    const opened = this.#linker.open(name);
    const part = opened && unlessDamaged(opened.onDamage, undefined, () => this.#readPart(opened));
    this.#parts.set(name, part);
    return part;
  }

  #facadeBytecode(): Bytecode | undefined {
    const { classes, open } = this.#linker;
    const opened = this.#bytecode ? undefined : open(this.facadeName);
    return this.#bytecode ??= opened && new Bytecode(opened, open, classes);
  }

  #readPart(opened: OpenedClass): Part | undefined {
    const header = readHeader(opened.file);
    if (header?.kind !== MetadataKind.FileFacade && header?.kind !== MetadataKind.MultifilePart) return undefined;
    const { classes, open } = this.#linker;
    const metadata = decodeMetadata(header, opened);
    const bytecode = new Bytecode(opened, open, classes, () => this.#facadeBytecode());
    const scope = new Scope({ names: metadata.names, classes, unit: this, bytecode }, metadata.message);
    return { table: new MemberTable(metadata.message, { owner: this, scope }), metadata, bytecode };
  }
}
