/** The JDK's public API, from the `ct.sym` that `javac --release` reads. */
import { Access, ClassFile, type Member } from "../../src/languages/jvm/classfile/class_file.ts";
import { memorySource, Zip } from "../../src/languages/jvm/classfile/zip.ts";
import { writeSignatures } from "./class_writer.ts";

export const JDK_RELEASE = 25;

/** The long-term releases, newest first. Code written for an older one still finds what has been removed since. */
const RELEASES = [JDK_RELEASE, 21, 17, 11, 8];

/** Class files by path. */
export function jdkSignatures(ctSym: Uint8Array): Map<string, Uint8Array> {
  const versions = readVersions(new Zip(memorySource(ctSym)));

  /** Whether the newest version of the class declares or inherits this. */
  function has(className: string | undefined, key: string): boolean {
    const file = versions.get(className ?? "")?.[0];
    if (!file) return false;
    if (membersOf(file).some((member) => keyOf(member) === key)) return true;
    return !key.startsWith("<init>") && [file.superName, ...file.interfaceNames].some((name) => has(name, key));
  }

  const files = new Map<string, Uint8Array>();
  for (const [name, [newest, ...older]] of versions) {
    const members = membersOf(newest), keys = new Set(members.map(keyOf));
    for (const member of older.flatMap(membersOf)) {
      const key = keyOf(member);
      if (!keys.has(key) && !has(name, key)) members.push(member);
      keys.add(key);
    }
    const isMethod = (member: Member) => member.descriptor.startsWith("(");
    files.set(`${name}.class`, writeSignatures(newest, members.filter((m) => !isMethod(m)), members.filter(isMethod)));
  }
  return files;
}

/** The packages of each module, where the newest release that has a package puts it. */
export function jdkModules(ctSym: Uint8Array): Record<string, string[]> {
  const folders = [...new Zip(memorySource(ctSym)).folders()].sort().map((folder) => folder.split("/"));
  const moduleOf = new Map<string, string>();
  for (const release of RELEASES.toReversed()) {
    for (const [releases, module, ...path] of folders) {
      if (path.length > 0 && releases.includes(digitOf(release))) moduleOf.set(path.join("/"), module);
    }
  }
  return Object.groupBy([...moduleOf.keys()].sort(), (name) => moduleOf.get(name)!) as Record<string, string[]>;
}

function digitOf(release: number): string {
  return release.toString(36).toUpperCase();
}

/** Each class's versions, newest first. A path is `RELEASES/MODULE/PACKAGE`, each release one digit of base 36. */
function readVersions(zip: Zip): Map<string, ClassFile[]> {
  const versions = new Map<string, ClassFile[]>();
  const folders = [...zip.folders()].filter((folder) => folder.split("/").length > 2).sort();
  for (const release of RELEASES) {
    const ofRelease = folders.filter((folder) => folder.split("/")[0].includes(digitOf(release)));
    if (ofRelease.length === 0) throw new Error(`this ct.sym lacks release ${release}: use JDK ${JDK_RELEASE}`);
    for (const folder of ofRelease) {
      for (const name of zip.names(folder)) {
        const bytes = name.includes("-") ? undefined : zip.read(folder, name);
        const file = bytes && new ClassFile(bytes);
        if (file) versions.set(file.name, [...versions.get(file.name) ?? [], file]);
      }
    }
  }
  return versions;
}

function membersOf(file: ClassFile): Member[] {
  return [...file.fields, ...file.methods].filter(({ access }) => !(access & Access.Synthetic));
}

/** What overriding and hiding go by: the name, and a method's parameters. */
function keyOf({ name, descriptor }: Member): string {
  return name + descriptor.slice(0, descriptor.indexOf(")") + 1);
}
