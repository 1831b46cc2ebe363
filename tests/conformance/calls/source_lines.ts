/** A jar's instructions, found by the line of source that they came from. */
import { decodeText } from "../../../src/languages/jvm/classfile/bytes.ts";
import type { ClassFile } from "../../../src/languages/jvm/classfile/class_file.ts";
import { codeOf, type Reference } from "./bytecode.ts";

/** One use of a method or field. */
export interface Instruction extends Reference {
  /** Whether the method around it has a continuation to pass on. */
  readonly maySuspend: boolean;
}

/** Names a line as class files can: by package, with slashes, and by file name without its folder. */
export function lineKey(packageName: string, fileName: string, line: number): string {
  return `${packageName}/${fileName}:${line}`;
}

/** The instructions of every line that has code. Of a line's copies, as inlining makes, each counts once. */
export function instructionsByLine(classes: Iterable<ClassFile>): Map<string, Instruction[]> {
  const byLine = new Map<string, Instruction[]>();
  for (const file of classes) {
    const keyOf = lineMapping(file);
    for (const method of file.methods) {
      const { lines, references } = codeOf(method);
      const maySuspend = method.name === "invokeSuspend" || method.descriptor.includes("coroutines/Continuation;");
      const byOwnLine = Map.groupBy(references, ({ line }) => line);
      for (const line of new Set(lines)) {
        const key = keyOf(line);
        const known = byLine.get(key) ?? byLine.set(key, []).get(key)!;
        const unpaired = [...known];
        for (const { kind, owner, name, descriptor } of byOwnLine.get(line) ?? []) {
          const twin = unpaired.findIndex((one) =>
            one.name === name && one.owner === owner && one.descriptor === descriptor
          );
          if (twin >= 0) unpaired.splice(twin, 1);
          else known.push({ kind, owner, name, descriptor, maySuspend });
        }
      }
    }
  }
  return byLine;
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
