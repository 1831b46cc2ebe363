/** A jar's instructions, found by the line of source that they came from. */
import { decodeText } from "../../../src/languages/jvm/classfile/bytes.ts";
import type { ClassFile } from "../../../src/languages/jvm/classfile/class_file.ts";
import { type Code, codeOf, type Reference } from "./bytecode.ts";

/** One use of a method or field. */
export interface Instruction extends Reference {
  /** Whether the method around it has a continuation to pass on. */
  readonly maySuspend: boolean;
}

/** Names a line as class files can: by package, with slashes, and by file name without its folder. */
export function lineKey(packageName: string, fileName: string, line: number): string {
  return `${packageName}/${fileName}:${line}`;
}

/** The instructions of every line that has code. Inlining copies a line, and the copies add only what is new. */
export function instructionsByLine(classes: Iterable<ClassFile>): Map<string, Instruction[]> {
  const byLine = new Map<string, Instruction[]>();
  const copies = [...classes].flatMap(linesOf).sort((a, b) => Number(a.isInlined) - Number(b.isInlined));
  for (const { key, isInlined, instructions } of copies) {
    const known = byLine.get(key) ?? byLine.set(key, []).get(key)!;
    const unpaired = isInlined ? [...known] : [];
    for (const one of instructions) {
      const twin = unpaired.findIndex(({ owner, name, descriptor }) => {
        return one.name === name && one.owner === owner && one.descriptor === descriptor;
      });
      if (twin >= 0) unpaired.splice(twin, 1);
      else known.push(one);
    }
  }
  return byLine;
}

function linesOf(file: ClassFile): { key: string; isInlined: boolean; instructions: Instruction[] }[] {
  const keyOf = lineMapping(file);
  const isInlined = (line: number) => !keyOf(line).endsWith(`:${line}`);
  return file.methods.flatMap((method) => {
    const { lines, references } = codeOf(method);
    const maySuspend = method.name === "invokeSuspend" || method.descriptor.includes("coroutines/Continuation;");
    // A lambda destructures its parameters before its first line, so on that of whatever came before.
    const lineOf = ({ name, line }: Code["references"][number]) => {
      if (line !== 0 && !(name.startsWith("component") && isInlined(line))) return line;
      return lines.slice(lines.indexOf(line) + 1).find((next) => !isInlined(next)) ?? line;
    };
    const byOwnLine = Map.groupBy(references, lineOf);
    return [...new Set(lines)].map((line) => ({
      key: keyOf(line),
      isInlined: file.name.includes("$$inlined$") || isInlined(line),
      instructions: (byOwnLine.get(line) ?? []).map((reference) => ({ ...reference, maySuspend })),
    }));
  });
}

/** Undoes inlining by the class's source map (JSR 45), whose first stratum tells where each line came from. */
function lineMapping(file: ClassFile): (line: number) => string {
  const source = file.attribute("SourceFile");
  const fileName = source === undefined ? "" : file.pool.text(source.u2());
  const extension = file.attribute("SourceDebugExtension");
  const map = extension === undefined ? "" : decodeText(file.bytes, extension.at, extension.end);
  const [, fileSection = "", lineSection = ""] = /\*F\n([^]*?)\*L\n([^*]*)/.exec(map) ?? [];
  const files = new Map(
    [...fileSection.matchAll(/^\+ (\d+) (.*)\n(.*)/gm)].map(([, id, name, path]) => [id, { name, path }]),
  );

  const keys = new Map<number, string>();
  for (const [, from, id, count = "1", to] of lineSection.matchAll(/^(\d+)#(\d+)(?:,(\d+))?:(\d+)/gm)) {
    const { name, path } = files.get(id)!;
    for (let i = 0; i < Number(count); i++) keys.set(Number(to) + i, lineKey(packageOf(path), name, Number(from) + i));
  }
  return (line) => keys.get(line) ?? lineKey(packageOf(file.name), fileName, line);
}

function packageOf(binaryName: string): string {
  return binaryName.slice(0, Math.max(0, binaryName.lastIndexOf("/")));
}
