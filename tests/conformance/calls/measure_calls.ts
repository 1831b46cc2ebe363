/** How many of a library's calls are bound, and how many of those to the method that its bytecode calls. */
import { ensureDirSync } from "@std/fs";
import { join, relative } from "@std/path";
import { EntityTypes } from "../../../src/db/check/entity_types.ts";
import type { DatabaseFile } from "../../../src/db/database.ts";
import { JavaProgram } from "../../../src/db/java/program.ts";
import { summarise } from "../../../src/db/java/resolution.ts";
import { type WrittenCall, writtenCalls } from "../../../src/db/java/written_calls.ts";
import { importedJava } from "../../support/database.ts";
import { repositoryPath } from "../../support/trapline.ts";
import type { Library } from "../corpus.ts";
import { chosenLibraries, extractLibrary } from "../database/extracted_library.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { namedCalls } from "./absent_calls.ts";
import { dotted, typesOf } from "./bytecode.ts";
import { classesIn, CompiledClasses, openArchive } from "./compiled_classes.ts";
import { Sources } from "./sites.ts";
import { type Instruction, instructionsByLine } from "./source_lines.ts";
import { judge } from "./verdicts.ts";

const BOUND_TARGET = 98;
const AGREEMENT_TARGET = 99;
const PRINTED_UNBOUND = 6;
const MAX_EVIDENCE = 8;
const PRINTED_MISSES = 25;

/** A heading, its cases, and how many of them to print. The report file has them all. */
interface Group {
  readonly heading: string;
  readonly cases: readonly string[];
  readonly printed: number;
}

/** Measures each library, with its dependencies on the class path or with none. */
export async function measureCalls(options: SuiteOptions, withDependencies: boolean): Promise<Figure[]> {
  const figures = [];
  for (const library of chosenLibraries(options)) {
    using folder = await extractLibrary(library, withDependencies);
    using database = await importedJava(folder.path);
    const { groups, ...measured } = measureLibrary(library, database, withDependencies);
    report(`${library.name}${withDependencies ? "" : ".alone"}`, groups);
    figures.push(...measured.figures);
  }
  return figures;
}

function measureLibrary(library: Library, database: DatabaseFile, withDependencies: boolean) {
  const program = new JavaProgram(database, new EntityTypes(database));
  const sources = new Sources(program, instructionsByLine(classesIn(openArchive(library.binary))));
  const calls = writtenCalls(program);
  const bound = calls.filter(({ failure }) => failure === undefined);
  const compiled = new CompiledClasses([library.binary, ...library.dependencies]);
  const sites = sources.sites(bound, compiled);
  const verdicts = judge(sites, compiled);

  const named = namedCalls(sources, calls, sites, compiled);

  const at = (file: string, line: number) =>
    `${relative(library.sources, file)}:${line}  ${sources.text(file, line).trim()}`;
  const where = (call: WrittenCall) => at(call.place.file, sources.ownLines(call)[0]);
  const judged = verdicts.map((verdict, i) => ({ verdict, call: bound[i], callee: sites[i].callee }));
  const groupsOf = (outcome: string, printed: number): Group[] => {
    const chosen = judged.filter(({ verdict }) => verdict.outcome === outcome);
    return [...Map.groupBy(chosen, ({ verdict }) => "cause" in verdict ? verdict.cause : "")].map(([cause, group]) => ({
      heading: `${outcome}: ${cause}`,
      printed,
      cases: group.map(({ verdict, call, callee }) => {
        const theirs = "evidence" in verdict
          ? `\n    bytecode ${[...new Set(verdict.evidence.map(spell))].slice(0, MAX_EVIDENCE).join("; ")}`
          : "";
        return `${where(call)}\n    ours     ${callee.owner}.${callee.name}(${callee.parameters.join(",")})${theirs}`;
      }),
    })).sort((a, b) => b.cases.length - a.cases.length);
  };
  const unbound = summarise(calls).reasons.map(({ tag, calls }): Group => ({
    heading: `unbound: ${tag}`,
    printed: PRINTED_UNBOUND,
    cases: calls.map((call) => `${where(call)}\n    ${call.failure!.message}`),
  }));
  const absent: Group = {
    heading: "in the source and the bytecode, but not in the database",
    printed: PRINTED_UNBOUND,
    cases: named.filter(({ isExtracted }) => !isExtracted)
      .map(({ file, line, instruction }) => `${at(file, line)}\n    bytecode ${spell(instruction)}`),
  };

  const count = (outcome: string) => verdicts.filter((verdict) => verdict.outcome === outcome).length;
  const incomparable = groupsOf("not comparable", 0);
  const figures: Figure[] = [
    percentage(
      `${library.name}, calls bound`,
      bound.length,
      calls.length,
      withDependencies ? { atLeast: BOUND_TARGET } : {},
    ),
    percentage(`${library.name}, bound as in the bytecode`, count("same"), count("same") + count("miss"), {
      atLeast: AGREEMENT_TARGET,
    }),
    {
      name: `${library.name}, not comparable`,
      value: count("not comparable"),
      detail: incomparable.map(({ heading, cases }) => `${cases.length} ${heading.split(": ")[1]}`).join(", "),
    },
    percentage(
      `${library.name}, the bytecode's named calls extracted`,
      named.length - absent.cases.length,
      named.length,
    ),
  ];
  return { figures, groups: [...unbound, ...groupsOf("miss", PRINTED_MISSES), absent, ...incomparable] };
}

function spell({ kind, owner, name, descriptor }: Instruction): string {
  return `${dotted(owner)}.${name}${kind === "field" ? "" : `(${typesOf(descriptor).slice(0, -1).join(",")})`}`;
}

/** Prints an even sample of each group, and writes every case to a file. */
function report(name: string, groups: readonly Group[]): void {
  const folder = repositoryPath(".cache/calls");
  const path = join(folder, `${name}.txt`);
  const text = (heading: string, total: number, cases: readonly string[]) => {
    return `${name}, ${heading} (${total})\n${cases.map((one) => `  ${one}\n`).join("")}`;
  };
  for (const { heading, cases, printed } of groups) {
    const step = Math.ceil(cases.length / printed);
    if (printed > 0 && cases.length > 0) {
      console.log(text(heading, cases.length, cases.filter((_, i) => i % step === 0)));
    }
  }
  ensureDirSync(folder);
  Deno.writeTextFileSync(path, groups.map(({ heading, cases }) => text(heading, cases.length, cases)).join("\n"));
  console.log(`Every case is in ${path}\n`);
}
