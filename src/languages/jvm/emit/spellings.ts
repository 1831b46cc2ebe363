import { interned } from "../../../platform/interned.ts";
import type { ClassSymbol, Unit } from "../model/symbols.ts";
import { classModifiers } from "../view/modifiers.ts";
import { binaryName, isLocalClass, splitClassId } from "../view/names.ts";
import { classFilePath } from "./class_file_paths.ts";
import type { Namesakes } from "./namesakes.ts";

/** The texts that a class or a facade is written with, which are the same in every TRAP file. */
export class Spelling {
  /** As it stands in a signature: `java.util.Map.Entry`. */
  readonly signature: string;
  /** With slashes. */
  readonly packageName: string;
  #key: string | undefined;
  #classFile: string | undefined;
  #sharedName: string | undefined;
  #modifiers: readonly string[] | undefined;

  constructor(private readonly owner: ClassSymbol | Unit, private readonly namesakes: Namesakes) {
    const isLocal = owner.kind === "class" && isLocalClass(owner);
    this.signature = isLocal ? owner.name : interned(this.#id.replaceAll("/", "."));
    this.packageName = isLocal ? owner.unit.packageName : interned(splitClassId(this.#id)[0]);
  }

  /** The key of its label, unless it is a local class. */
  get key(): string {
    if (this.#key !== undefined) return this.#key;
    const { owner, namesakes } = this;
    const suffix = namesakes.suffixOf(this.#id.split(".", 1)[0], owner.kind === "unit" ? owner : owner.unit);
    const repetition = owner.kind === "class" ? namesakes.repetitionOf(owner) : "";
    return this.#key = interned(`class;${binaryName(this.#id).replaceAll("/", ".")}${suffix}${repetition}`);
  }

  /** Where its class file is said to be. */
  get classFile(): string {
    return this.#classFile ??= interned(classFilePath(this.owner));
  }

  /** The name of the TRAP file that declares it, if it is a library's. */
  get sharedName(): string {
    const { owner } = this;
    return this.#sharedName ??= interned(
      `classes/${owner.kind === "unit" ? owner.path : `${binaryName(owner.id)}.class`}`,
    );
  }

  get modifiers(): readonly string[] {
    return this.#modifiers ??= this.owner.kind === "unit" ? ["public", "final"] : classModifiers(this.owner);
  }

  get #id(): string {
    return this.owner.kind === "unit" ? this.owner.facadeName : this.owner.id;
  }
}

/** Spells each class once for a thread. */
export class Spellings {
  readonly #known = new WeakMap<ClassSymbol | Unit, Spelling>();

  constructor(readonly namesakes: Namesakes) {}

  of(owner: ClassSymbol | Unit): Spelling {
    let spelling = this.#known.get(owner);
    if (!spelling) this.#known.set(owner, spelling = new Spelling(owner, this.namesakes));
    return spelling;
  }
}
