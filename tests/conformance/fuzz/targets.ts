/** Each parser, with a way to make input for it and the only way in which it may fail. */
import { assert, assertEquals } from "@std/assert";
import { parseDbscheme } from "../../../src/dbscheme/parser.ts";
import { DBSCHEMES } from "../../../src/languages/dbschemes.ts";
import { extract } from "../../../src/languages/extract.ts";
import { FormatError } from "../../../src/languages/jvm/classfile/bytes.ts";
import { ClassFile } from "../../../src/languages/jvm/classfile/class_file.ts";
import { memorySource, Zip } from "../../../src/languages/jvm/classfile/zip.ts";
import { openLibrary } from "../../../src/languages/jvm/library/library.ts";
import { readHeader } from "../../../src/languages/jvm/metadata/header.ts";
import { parseDeferredBlock, parseKotlin } from "../../../src/languages/kotlin/syntax/parse.ts";
import type { DeferredBlock } from "../../../src/languages/kotlin/syntax/ast.ts";
import { someNode } from "../../../src/languages/kotlin/symbols/syntax_search.ts";
import { UserError } from "../../../src/platform/user_error.ts";
import { parseFile } from "../../../src/ql/syntax/parse_file.ts";
import { fixtureFiles } from "../../languages/jvm/library/fixture.ts";
import { declarationText, withContents } from "../../languages/jvm/library/symbol_text.ts";
import { writeZip } from "../../languages/jvm/library/zip_writer.ts";
import { readTrap } from "../../support/database.ts";
import { filesUnder } from "../../support/files_under.ts";
import type { Random } from "../../support/random.ts";
import type { TempFolder } from "../../support/temp_folder.ts";
import { repositoryPath } from "../../support/trapline.ts";
import { filesUnder as pathsUnder } from "../corpus.ts";
import { mutatedBytes, mutatedText } from "./mutations.ts";

/** One input, and a run of the parser on it that throws if the parser misbehaves. */
export type Trial = (random: Random) => { readonly input: string | Uint8Array; run(): void };

const MODULE = "META-INF/sample-lib.kotlin_module";
const RARE_TRAP = '\ufeff#a=@"k""1" /* c */ .implementation "x" .push @"s" #2=* .pop\r\n' +
  't(#a, @"{#a}.{#2}", *, -2147483648, 1.5e3, true, D"2020-01-02", "two\nlines") // end';
const RARE_QL =
  `private import a.b as c signature module S<T t> { class C extends int; default predicate p() { none() } }
  newtype N = A(int i) { i in [1 .. 2] } or B() class U = A or B; module M<S s> implements S { predicate q = r/1; }
  bindingset[x] pragma[inline] cached int f(int x) { if x > -1.5 then result = x.(C).g+(_) else not exists(C c | c instanceof D) }
  language[monotonicAggregates] abstract class D instanceof C { override string s() { result = super.s() + "\\"\\n" } }
  from int i where forall(int j | j = rank[1](int k | p() | k order by k desc) implies j = any(int z)) select [i, 2] as n order by n`;

/** By the parser's name. Each is given a scratch folder. */
export const TARGETS: Readonly<Record<string, (folder: TempFolder) => Trial | Promise<Trial>>> = {
  "kotlin": () => textTrial(textsUnder("tests/languages", ".kt", ".kts"), parseWithBodies),
  "class-file": (folder) => classTrial(folder, (bytes) => [0, bytes.length]),
  "metadata": (folder) => classTrial(folder, metadataRange),
  "zip": zipTrial,
  "trap": trapTrial,
  "dbscheme": () =>
    textTrial([...DBSCHEMES.values()].flatMap(piecesOf), (text, random) => {
      refusing(UserError, () => parseDbscheme(text, "x.dbscheme", { isFragment: random.chance(0.8) }));
    }),
  "ql": () =>
    textTrial(
      [
        ...Array(100).fill(RARE_QL),
        ...textsUnder("src/languages/python", ".qll", ".ql"),
        ...textsUnder("schema", ".qll"),
      ],
      (text) => refusing(UserError, () => parseFile(text, "x.ql")),
    ),
};

function textsUnder(folder: string, ...extensions: string[]): string[] {
  return pathsUnder(repositoryPath(folder), ...extensions).map((path) => Deno.readTextFileSync(path));
}

function piecesOf(text: string): string[] {
  return [text, ...text.match(/(?:[^]*?\n\n){8}/g) ?? []];
}

function textTrial(seeds: readonly string[], parse: (text: string, random: Random) => void): Trial {
  return (random) => {
    const input = mutatedText(seeds, random);
    return { input, run: () => parse(input, random) };
  };
}

/** What the parser gave, or the message of the one kind of error that it may throw. */
function refusing<Result>(kind: new (message: string) => Error, parse: () => Result): Result | string {
  try {
    return parse();
  } catch (thrown) {
    if (!(thrown instanceof kind)) throw thrown;
    return thrown.message;
  }
}

function parseWithBodies(text: string, random: Random): void {
  const file = parseKotlin(text, { script: random.chance(0.1), deferBodies: random.chance(0.5) });
  someNode(file, (node) => {
    if (node.kind as string === "DeferredBlock") parseDeferredBlock(text, node as unknown as DeferredBlock);
    assert(node.start <= node.end && node.end <= text.length, `a ${node.kind} has a bad span`);
    return false;
  });
}

function metadataRange(bytes: Uint8Array): [number, number] | undefined {
  const file = new ClassFile(bytes), index = readHeader(file)?.data[0];
  if (index === undefined) return undefined;
  const data = file.pool.textBytes(index), start = data.byteOffset - bytes.byteOffset;
  return [start, start + data.length];
}

/** Opening a library costs more than reading a class, so each input is a jar in which half of the classes are damaged. */
function classTrial(folder: TempFolder, rangeOf: (bytes: Uint8Array) => [number, number] | undefined): Trial {
  const files = fixtureFiles();
  const classes = Object.keys(files).filter((name) => name.endsWith(".class"));
  const ranges = new Map(classes.map((name) => [name, rangeOf(files[name])]));
  return (random) => {
    const damaged = { ...files };
    for (const [name, range] of ranges) {
      if (range && random.chance(0.5)) damaged[name] = mutatedBytes(files[name], random, ...range);
    }
    if (random.chance(0.2)) damaged[MODULE] = mutatedBytes(files[MODULE], random);
    const input = writeZip(damaged, { stored: true });
    return { input, run: () => readAll(folder.write("damaged.jar", input), classes) };
  };
}

function readAll(jar: string, classFiles: readonly string[]): void {
  const library = openLibrary({
    classpath: [jar],
    onProblem: ({ message }) => assert(!/undefined|RangeError|out of range|bounds|call stack/.test(message), message),
  });
  const classes = classFiles.flatMap((name) => library.findClass(name.slice(0, -".class".length)) ?? []);
  const facades = ["sample", "sample/parts"].flatMap((name) => library.facades(name));
  for (const declaration of [...classes, ...facades.flatMap((unit) => unit.declarations)]) {
    [...withContents(declaration)].forEach(declarationText);
  }
}

function zipTrial(): Trial {
  const files = Object.fromEntries(Object.entries(fixtureFiles()).slice(0, 3));
  const seeds = [{}, { zip64: true }, { stored: true }, { comment: "note" }].map((form) => writeZip(files, form));
  return (random) => {
    const seed = random.pick(seeds);
    const whole = mutatedBytes(seed, random, random.pick([0, Math.max(0, seed.length - 400)]));
    const input = random.chance(0.9)
      ? whole
      : whole.subarray(random.int(whole.length), random.pick([whole.length, -1, -22]));
    const run = () =>
      refusing(FormatError, () => {
        const zip = new Zip(memorySource(input));
        for (const folder of zip.folders()) {
          for (const name of zip.names(folder)) refusing(FormatError, () => zip.read(folder, name));
        }
      });
    return { input, run };
  };
}

async function trapTrial(folder: TempFolder): Promise<Trial> {
  await extract({ paths: [repositoryPath("docs/sample")], database: folder.path, compression: "none" });
  const written = Object.values(filesUnder(folder.join("trap"))).map((text) => text.split("\n", 40).join("\n"));
  return textTrial(written.flatMap((text) => [text, RARE_TRAP]), (text, random) => {
    const read = (chunkSize?: number) => refusing(UserError, () => readTrap(text, chunkSize));
    assertEquals(read(1 + random.int(Math.max(100, text.length / 10))), read());
  });
}
