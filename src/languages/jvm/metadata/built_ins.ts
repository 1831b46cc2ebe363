/** Declarations that have no class file: those of a `.kotlin_builtins` file, and optional annotations. */
import { ClassFileUnit } from "../model/class_file_unit.ts";
import { PRIMITIVE_BY_ARRAY_ID, PRIMITIVE_BY_KOTLIN_ID } from "../model/mapped_types.ts";
import { plainFunction } from "../model/plain_symbols.ts";
import { ownType } from "../model/substitution.ts";
import type { ClassSymbol, FunctionSymbol, PropertySymbol, Unit } from "../model/symbols.ts";
import { type ClassType, classType } from "../model/types.ts";
import type { Linker } from "./class_files.ts";
import { KotlinClass } from "./kotlin_class.ts";
import { MemberTable } from "./member_table.ts";
import { type Names, TableNames } from "./names.ts";
import { type Encoded, Message } from "./protobuf.ts";
import { ClassField } from "./schema.ts";
import { Scope } from "./scope.ts";

export const STANDARD_LIBRARY = "kotlin-stdlib";

/** Class messages that share their names. */
export class ClassTable {
  readonly #messages: ReadonlyMap<string, Message>;

  constructor(messages: readonly Message[], readonly names: Names, readonly linker: Linker) {
    this.#messages = new Map(
      messages.map((message) => [names.classId(message.peekInt(ClassField.Name)) ?? "", message]),
    );
  }

  ids(): string[] {
    return [...this.#messages.keys()];
  }

  /** A new symbol each time. */
  load(id: string, outer?: KotlinClass): ClassSymbol | undefined {
    const message = this.#messages.get(id);
    if (!message) return undefined;
    const unit = new ClassFileUnit(id, "kotlin", this.linker.module(STANDARD_LIBRARY, "disable"));
    const symbol = new BuiltInClass(id, message, unit, this, outer);
    if (!outer) unit.declarations.push(symbol);
    return symbol;
  }
}

/** Those whose JVM class is `Serializable`, besides the arrays. */
const SERIALIZABLE = new Set([
  ...PRIMITIVE_BY_KOTLIN_ID.keys(),
  ...["String", "Number", "Enum", "Throwable"].map((name) => `kotlin/${name}`),
]);

/** With what the JVM adds to it. */
class BuiltInClass extends KotlinClass {
  readonly #table: ClassTable;

  constructor(id: string, message: Message, unit: Unit, table: ClassTable, outer: KotlinClass | undefined) {
    super(id, message, { names: table.names, classes: table.linker.classes, unit, bytecode: undefined }, outer);
    this.#table = table;
  }

  protected loadNested(name: string): ClassSymbol | undefined {
    return this.#table.load(`${this.id}.${name}`, this);
  }

  protected override readSupertypes(): readonly ClassType[] {
    const declared = super.readSupertypes();
    if (!this.#isArray && !SERIALIZABLE.has(this.id)) return declared;
    const added = [...this.#isArray ? ["kotlin/Cloneable"] : [], "java/io/Serializable"]
      .filter((id) => !declared.some(({ symbol }) => symbol.id === id));
    return [...declared, ...added.map((id) => classType(this.scope.origin.classes.classNamed(id)))];
  }

  protected override readExtraMembers(): readonly (FunctionSymbol | PropertySymbol)[] {
    return this.#isArray ? [plainFunction(this, "clone", ownType(this))] : super.readExtraMembers();
  }

  get #isArray(): boolean {
    return this.id === "kotlin/Array" || PRIMITIVE_BY_ARRAY_ID.has(this.id);
  }
}

const enum FragmentField {
  Strings = 1,
  QualifiedNames = 2,
  Package = 3,
  Classes = 4,
}

/** One package's built-ins. */
export interface BuiltIns {
  readonly classes: ClassTable;
  readonly members: MemberTable | undefined;
}

/** The name of the file that holds a package's built-ins, in the package's folder. */
export function builtInsFileName(packageName: string): string {
  return `${packageName.slice(packageName.lastIndexOf("/") + 1)}.kotlin_builtins`;
}

export function readBuiltIns(packageName: string, source: Encoded, linker: Linker): BuiltIns {
  const fragment = new Message(source, afterVersion(source));
  const names = new TableNames(fragment, FragmentField.Strings, FragmentField.QualifiedNames);
  const classes = new ClassTable(fragment.messages(FragmentField.Classes), names, linker);
  const topLevel = fragment.message(FragmentField.Package);
  if (!topLevel) return { classes, members: undefined };
  // kotlinc compiles calls of these in place. The name is that of the source file that declares them.
  const unit = new ClassFileUnit(`${packageName}/LibraryKt`, "kotlin", linker.module(STANDARD_LIBRARY, "disable"));
  const scope = new Scope({ names, classes: linker.classes, unit, bytecode: undefined }, topLevel);
  const members = new MemberTable(topLevel, { owner: unit, scope });
  unit.declarations.push(...members.all());
  return { classes, members };
}

/** Built-ins and module files begin with their version: a count, then that many numbers, each of four bytes. */
export function afterVersion({ bytes, onDamage }: Encoded): number {
  const end = 4 + 4 * bytes[3];
  if (bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0 && end <= bytes.length) return end;
  onDamage("it does not begin with a Kotlin metadata version");
  return bytes.length;
}
