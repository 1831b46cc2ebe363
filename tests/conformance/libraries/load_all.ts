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

export function measure({ libraries }: SuiteOptions): Figure[] {
  const tally = { declarations: 0, faults: 0 };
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
    { name: "faults", value: tally.faults, atMost: 0 },
  ];
}

function check(label: string, archive: Archive, classpath: string[], tally: { declarations: number; faults: number }) {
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
        if (text.includes("<unknown>")) fault(`${declaration.unit.path}: a type is unknown in ${text}`);
        const signature = "jvmSignature" in declaration && declaration.jvmSignature;
        const isCompiled = top.kind !== "class" || top.classKind !== "annotation" || declaration.name !== "<init>";
        if (signature && isCompiled && !signatures.has(signature.name + signature.descriptor)) {
          fault(`${declaration.unit.path}: no class file has ${signature.name}${signature.descriptor}`);
        }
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
