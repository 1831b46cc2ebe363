/** Reads every class and member of the embedded index and of the corpus's jars. */
import { basename } from "@std/path";
import { ClassFile } from "../../../src/languages/jvm/classfile/class_file.ts";
import { type Archive, memorySource, Zip } from "../../../src/languages/jvm/classfile/zip.ts";
import index from "../../../src/languages/jvm/library/generated/platform.index" with { type: "bytes" };
import { IndexArchive } from "../../../src/languages/jvm/library/index_archive.ts";
import { type Library, openLibrary } from "../../../src/languages/jvm/library/library.ts";
import { MetadataKind, readHeader } from "../../../src/languages/jvm/metadata/header.ts";
import type { Declaration } from "../../../src/languages/jvm/model/symbols.ts";
import { declarationText, withContents } from "../../languages/jvm/library/symbol_text.ts";
import { corpus } from "../corpus.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

/** Where the bytecode was changed after its metadata was written: by shading kotlin-reflect, and by atomicfu. */
const REWRITTEN = /^kotlin-reflect-|Lkotlinx\/atomicfu\//;

interface Tally {
  declarations: number;
  rewritten: number;
  faults: number;
}

export function measure({ libraries }: SuiteOptions): Figure[] {
  const tally = { declarations: 0, rewritten: 0, faults: 0 };
  check("the embedded index", new IndexArchive(index), [], tally);
  const seen = new Set<string>();
  for (const { name, binary, dependencies } of corpus(libraries)) {
    for (const jar of [binary, ...dependencies]) {
      const label = jar === binary ? name : basename(jar);
      if (!seen.has(label)) check(label, new Zip(memorySource(Deno.readFileSync(jar))), [jar, ...dependencies], tally);
      seen.add(label);
    }
  }
  return [
    { name: "declarations read", value: tally.declarations, detail: `the index and ${seen.size} jars` },
    { name: "members that a later build step renamed or removed", value: tally.rewritten },
    { name: "faults", value: tally.faults, atMost: 0 },
  ];
}

function check(label: string, archive: Archive, classpath: string[], tally: Tally) {
  function fault(text: string): void {
    tally.faults++;
    console.log(`  ${label}: ${text}`);
  }
  const library = openLibrary({ classpath, onProblem: ({ message }) => fault(message) });
  for (const folder of archive.folders()) {
    if (folder.startsWith("META-INF")) continue;
    const files = [...archive.names(folder)].filter((name) => name.endsWith(".class") && !name.includes("-"))
      .map((name) => new ClassFile(archive.read(folder, name)!));
    const signatures = new Set(
      files.flatMap(({ fields, methods }) => [...fields, ...methods]).map(({ name, descriptor }) => name + descriptor),
    );
    for (const top of files.flatMap((file) => topLevel(file, library, fault))) {
      for (const declaration of withContents(top)) {
        tally.declarations++;
        const text = declarationText(declaration);
        if (/[^"]<unknown>/.test(text)) fault(`${declaration.unit.path}: a type is unknown in ${text}`);
        const signature = "jvmSignature" in declaration && declaration.jvmSignature;
        const { owner, name } = declaration;
        const isAnnotation = owner.kind === "class" && owner.classKind === "annotation" && name === "<init>";
        if (!signature || isAnnotation || signatures.has(signature.name + signature.descriptor)) continue;
        if (REWRITTEN.test(`${label} ${signature.descriptor}`)) tally.rewritten++;
        else fault(`${declaration.unit.path}: no class file has ${signature.name}${signature.descriptor}`);
      }
    }
  }
}

/** The class, or a facade's members. */
function topLevel(file: ClassFile, library: Library, fault: (text: string) => void): readonly Declaration[] {
  if (file.nestings.has(file.name)) return [];
  if ((readHeader(file)?.kind ?? MetadataKind.Class) === MetadataKind.Class) {
    const symbol = library.findClass(file.name);
    if (!symbol) fault(`${file.name} is not found`);
    return symbol ? [symbol] : [];
  }
  // `@JvmPackageName` puts a facade in a folder below its package.
  const packages = file.name.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/"));
  const facade = packages.flatMap((name) => library.facades(name)).find(({ facadeName }) => facadeName === file.name);
  return facade?.declarations ?? [];
}
