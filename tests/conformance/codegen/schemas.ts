import { dirname } from "@std/path";
import { generate } from "../../../mod.ts";
import type { Dbscheme } from "../../../src/dbscheme/model.ts";
import { parseDbscheme } from "../../../src/dbscheme/parser.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { repositoryPath, trapline } from "../../support/trapline.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { atCommit, type Checkout, workTree } from "./checkout.ts";

const CODEQL_2_12 = "664fdc3b2a95";
const CODEQL_2_21 = "663c83d8c68b";

/** A language whose generated files CodeQL has checked in. */
interface Subject {
  readonly language: string;
  readonly schema: string;
  readonly includes: readonly string[];
  /** The folder of the generated QL classes. */
  readonly classes: string;
}

const SWIFT: Subject = {
  language: "swift",
  schema: "swift/schema.py",
  includes: ["swift/prefix.dbscheme"],
  classes: "swift/ql/lib/codeql/swift/generated",
};
const RUST: Subject = {
  language: "rust",
  schema: "rust/schema",
  includes: ["rust/prefix.dbscheme", "shared/tree-sitter-extractor/src/generator/prefix.dbscheme"],
  classes: "rust/ql/lib/codeql/rust/elements/internal/generated",
};

/** Generates from CodeQL's own schemas, and compares with what CodeQL generated from them. */
export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  if (codeql === undefined) throw new Error("this suite needs --codeql PATH, a checkout of CodeQL's repository");
  const [older, newer] = [atCommit(codeql, CODEQL_2_12), atCommit(codeql, CODEQL_2_21)];
  if (older === undefined || newer === undefined) {
    console.log(`  ${codeql} lacks commit ${CODEQL_2_12} or ${CODEQL_2_21}; measuring its work tree instead`);
    return await compare("Swift", SWIFT, workTree(codeql));
  }
  return [
    ...await compare("Swift 2.12", SWIFT, older),
    ...await compare("Swift 2.21", SWIFT, newer),
    ...await compare("Rust 2.21", RUST, newer),
    await javaSubset(newer),
    ...await timings(newer),
  ];
}

async function sourcesOf({ schema, includes }: Subject, checkout: Checkout): Promise<TempFolder> {
  return new TempFolder(Object.fromEntries(await checkout.read([...checkout.list(schema), ...includes])));
}

async function compare(title: string, subject: Subject, theirs: Checkout): Promise<Figure[]> {
  const { language, schema, classes } = subject;
  using folder = await sourcesOf(subject, theirs);
  await generate({
    schema: folder.join(schema),
    out: folder.join("out"),
    library: import.meta.resolve("../../../mod.ts"),
  });
  const ours = workTree(folder.join("out"));

  const expected = await dbschemeAt(theirs, `${language}/ql/lib/${language}.dbscheme`);
  const actual = await dbschemeAt(ours, `${language}.dbscheme`);
  const tested = (checkout: Checkout, path: string) => {
    const tests = checkout.list(path).filter((file) => /(\.ql|MISSING_SOURCE\.txt)$/.test(file));
    return tests.map((file) => dirname(file.slice(path.length + 1)));
  };
  return [
    same(`${title}: tables, with columns and keysets`, tables(expected), tables(actual)),
    same(`${title}: unions`, unions(expected), unions(actual)),
    covered(
      `${title}: public QL predicates`,
      await predicates(theirs, classes),
      await predicates(ours, `ql/codeql/${language}/generated`),
    ),
    same(
      `${title}: folders with a test or a marker`,
      tested(theirs, `${language}/ql/test/extractor-tests/generated`),
      tested(ours, "ql/test/generated"),
    ),
    {
      name: `${title}: exit status of deno check`,
      value: await typeCheck(folder.join("out/ts/classes.ts")),
      atMost: 0,
    },
  ];
}

async function typeCheck(path: string): Promise<number> {
  const args = ["check", "--quiet", `--config=${repositoryPath("deno.json")}`, path];
  return (await new Deno.Command(Deno.execPath(), { args }).spawn().status).code;
}

/** CodeQL can load our TRAP only if it has all that our Java schema declares. */
async function javaSubset(checkout: Checkout): Promise<Figure> {
  const facts = (scheme: Dbscheme) => [
    ...tables(scheme),
    ...scheme.unions.flatMap(({ name, members }) => members.map((member) => `${member} in ${name}`)),
    ...scheme.cases.flatMap(({ type, kinds }) => kinds.map(({ name, value }) => `${name} is ${type} ${value}`)),
  ];
  const ours = await dbschemeAt(workTree(repositoryPath("")), "src/languages/jvm/generated/java.dbscheme");
  const theirs = await dbschemeAt(checkout, "java/ql/lib/config/semmlecode.dbscheme");
  return covered("Our Java tables, union members and kinds that CodeQL 2.21 has", facts(ours), facts(theirs));
}

async function dbschemeAt(checkout: Checkout, path: string): Promise<Dbscheme> {
  return parseDbscheme((await checkout.read([path])).get(path)!, path);
}

function tables(scheme: Dbscheme): string[] {
  return scheme.tables.map((table) => JSON.stringify(table));
}

function unions(scheme: Dbscheme): string[] {
  return scheme.unions.map(({ name, members }) => `${name} = ${members.toSorted().join(" | ")}`);
}

/** Signatures such as `Generated::Foo: Expr getArg(int)`, of the generated classes and the modules beside them. */
async function predicates(checkout: Checkout, folder: string): Promise<string[]> {
  const paths = checkout.list(folder).filter((path) => path.endsWith(".qll") && !path.endsWith("CfgNodes.qll"));
  return [...(await checkout.read(paths)).values()].flatMap((text) => {
    const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").replace(/^private module [^]*?^}/gm, "");
    const module = /^module (\w+)/m.exec(code)?.[1] ?? "";
    let owner = "";
    const declarations = /^ {2}class (\w+) extends|^ *((?:\w+ )*)([\w:]+)\s+([a-z]\w*)\(([^()]*)\)\s*[{;]/gm;
    return [...code.matchAll(declarations)].flatMap(([, className, annotations, result, name, parameters]) => {
      owner = className ?? owner;
      if (className !== undefined || annotations.includes("private")) return [];
      const types = parameters.split(",").map((parameter) => parameter.trim().split(" ")[0]).join(", ");
      // Within a class, CodeQL refers to the public class of the same name through an alias.
      const signature = `${result === `${owner}Alias` ? owner : result} ${name}(${types})`;
      return `${module}::${owner}: ${signature.replaceAll("Elements::", "")}`;
    });
  });
}

/** How much of `expected` is in `actual`. */
function covered(name: string, expected: readonly string[], actual: readonly string[]): Figure {
  return agreement(name, new Set(expected), new Set(expected), new Set(actual));
}

/** How much of what is in either is in both. */
function same(name: string, expected: readonly string[], actual: readonly string[]): Figure {
  return agreement(name, new Set([...expected, ...actual]), new Set(expected), new Set(actual));
}

function agreement(name: string, all: Set<string>, expected: Set<string>, actual: Set<string>): Figure {
  const misses = all.difference(expected.intersection(actual));
  for (const miss of misses) console.log(`  ${name}: ${expected.has(miss) ? "missing" : "extra"} ${miss}`);
  return percentage(name, all.size - misses.size, all.size, { atLeast: 100 });
}

async function timings(checkout: Checkout): Promise<Figure[]> {
  using folder = await sourcesOf(SWIFT, checkout);
  const run = async (name: string): Promise<Figure> => {
    const start = performance.now();
    const { code, stderr } = await trapline(["codegen", "--schema", SWIFT.schema, "--out", "out"], {
      cwd: folder.path,
    });
    if (code !== 0) throw new Error(stderr);
    return {
      name: `Swift 2.21: ${name}`,
      value: (performance.now() - start) / 1000,
      unit: " s",
      detail: stderr.trim(),
    };
  };
  const identities = () => {
    return new Set(
      workTree(folder.path).list("out").map((path) => {
        const { ino, mtime } = Deno.statSync(folder.join(path));
        return `${path} ${ino} ${mtime?.getTime()}`;
      }),
    );
  };
  const cold = await run("a cold run");
  const before = identities();
  const idle = await run("a run with nothing to do");
  return [cold, idle, { name: "files written by that run", value: identities().difference(before).size, atMost: 0 }];
}
