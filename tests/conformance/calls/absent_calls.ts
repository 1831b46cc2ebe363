/** The other direction: a call that was never extracted would count neither as unbound nor as a miss. */
import type { WrittenCall } from "../../../src/db/java/written_calls.ts";
import { type Callee, type Compiled, differenceOf } from "./matching.ts";
import { linesOf, type Sources } from "./sites.ts";
import type { Instruction } from "./source_lines.ts";
import type { Site } from "./verdicts.ts";

/** A method that both the source and the bytecode of a line call by name. */
export interface NamedCall {
  readonly file: string;
  readonly line: number;
  readonly instruction: Instruction;
  /** Whether a call of the database accounts for it, bound rightly or not. */
  readonly isExtracted: boolean;
}

/** `sites` are those of the bound calls, in their order. */
export function namedCalls(
  sources: Sources,
  calls: readonly WrittenCall[],
  sites: readonly Site[],
  compiled: Compiled,
): NamedCall[] {
  const remaining = sites.values();
  const byLine = Map.groupBy(
    calls.flatMap(({ place, failure }) => {
      const callee = failure === undefined ? remaining.next().value!.callee : undefined;
      return linesOf(place).map((line) => ({ key: `${place.file}:${line}`, callee }));
    }),
    ({ key }) => key,
  );
  return sources.files().flatMap((file) =>
    sources.lines(file).flatMap((text, index) => {
      const line = index + 1;
      const code = text.replace(/\/\/.*|\bfun\b[^(]*|^\s*(\w+ )*[gs]et\(|: \S+ get\(/g, "");
      const names = new Set(code.match(/\w+(?= *[({<])/g));
      const named = (sources.instructions(file, line) ?? []).filter(({ kind, name }) =>
        kind === "method" && names.has(name)
      );
      return named.map((instruction) => {
        const isExtracted = (byLine.get(`${file}:${line}`) ?? [])
          .some(({ callee }) => callee === undefined || accountsFor(callee, instruction, compiled));
        return { file, line, instruction, isExtracted };
      });
    })
  );
}

function accountsFor(callee: Callee, instruction: Instruction, compiled: Compiled): boolean {
  if (differenceOf(callee, instruction, compiled) !== "name") return true;
  return callee.isInline === true &&
    compiled.usedBy(callee.owner, callee.name).some(({ name }) => name === instruction.name);
}
