/** A `.kotlin_module` file, which says which class files hold each package's top-level members. */
import { NONE } from "../model/types.ts";
import { afterVersion, ClassTable } from "./built_ins.ts";
import type { Linker } from "./class_files.ts";
import { TableNames } from "./names.ts";
import { type Encoded, Message } from "./protobuf.ts";

const enum ModuleField {
  Packages = 1,
  JvmPackageNames = 3,
  Strings = 4,
  QualifiedNames = 5,
  OptionalAnnotations = 16,
}

const enum PartsField {
  PackageName = 1,
  Parts = 2,
  FacadeIds = 3,
  Facades = 4,
  MovedParts = 5,
  MovedPackageIds = 6,
  MovedFacadeIds = 7,
}

/** Binary names. They are equal unless the facade is a multifile class. */
export interface PartName {
  readonly part: string;
  readonly facade: string;
}

export class ModuleFile {
  readonly #message: Message;
  readonly #packages: ReadonlyMap<string, readonly Message[]>;
  readonly #linker: Linker;
  #optionalAnnotations: ClassTable | undefined;
  #packageNames: Set<string> | undefined;

  constructor(readonly name: string, source: Encoded, linker: Linker) {
    const start = afterVersion(source);
    // From version 1.4, four bytes of flags follow.
    const hasFlags = source.bytes[7] > 1 || source.bytes[11] >= 4;
    this.#message = new Message(source, hasFlags ? start + 4 : start);
    this.#packages = Map.groupBy(
      this.#message.messages(ModuleField.Packages),
      (parts) => slashed(parts.text(PartsField.PackageName) ?? ""),
    );
    this.#linker = linker;
  }

  /** Whether it declares something in the package or below it. */
  hasPackage(packageName: string): boolean {
    if (!this.#packageNames) {
      this.#packageNames = new Set();
      for (
        const name of [
          ...this.#packages.keys(),
          ...this.optionalAnnotations.ids().map((id) => id.replace(/\/?[^/]*$/, "")),
        ]
      ) {
        for (let end = name.length; end >= 0; end = end > 0 ? name.lastIndexOf("/", end - 1) : -1) {
          this.#packageNames.add(name.slice(0, end));
        }
      }
    }
    return this.#packageNames.has(packageName);
  }

  parts(packageName: string): readonly PartName[] {
    return this.#packages.get(packageName)?.flatMap((parts) => this.#partsIn(parts, packageName)) ?? NONE;
  }

  /** Annotations that common code may use although the JVM has no class for them, such as `kotlin.js.JsName`. */
  get optionalAnnotations(): ClassTable {
    return this.#optionalAnnotations ??= new ClassTable(
      this.#message.messages(ModuleField.OptionalAnnotations),
      new TableNames(this.#message, ModuleField.Strings, ModuleField.QualifiedNames),
      this.#linker,
    );
  }

  #partsIn(parts: Message, packageName: string): PartName[] {
    const facades = parts.texts(PartsField.Facades);
    const named = (folder: string, part: string, facadeId = 0): PartName => {
      const prefix = folder && `${folder}/`;
      return { part: prefix + part, facade: prefix + (facades[facadeId - 1] ?? part) };
    };
    const facadeIds = parts.ints(PartsField.FacadeIds);
    // `@JvmPackageName` moves a part to another folder. The last package id stands for all that follow.
    const folders = this.#message.texts(ModuleField.JvmPackageNames).map(slashed);
    const folderIds = parts.ints(PartsField.MovedPackageIds), movedFacadeIds = parts.ints(PartsField.MovedFacadeIds);
    return [
      ...parts.texts(PartsField.Parts).map((part, i) => named(packageName, part, facadeIds[i])),
      ...parts.texts(PartsField.MovedParts).map((part, i) =>
        named(folders[folderIds[Math.min(i, folderIds.length - 1)]] ?? packageName, part, movedFacadeIds[i])
      ),
    ];
  }
}

function slashed(packageName: string): string {
  return packageName.replaceAll(".", "/");
}
