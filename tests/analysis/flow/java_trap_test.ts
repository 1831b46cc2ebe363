/** Java bodies, which only CodeQL's own extractor writes. The TRAP here follows its numbering of children. */
import { assertEquals } from "@std/assert";
import { ExprKind, StmtKind } from "../../../src/languages/jvm/generated/kinds.ts";
import { importedJava } from "../../support/database.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { flowsIn } from "./marks.ts";

/** A statement or expression, with its children by index. `rows` are about it, with `$` for its label. */
interface Tree {
  readonly kind: keyof typeof ExprKind | keyof typeof StmtKind;
  readonly children: Readonly<Record<number, Tree | undefined>>;
  readonly rows: string;
  readonly flows?: boolean;
}

const PRELUDE = `#file=* files(#file,"/A.java") #probe=* packages(#probe,"probe")
  #text=* classes_or_interfaces(#text,"Text",#probe,#text) #c=* classes_or_interfaces(#c,"ProbeKt",#probe,#c)
  #static=* modifiers(#static,"static") #x=* #y=* #field=* fields(#field,"field",#text,#c)
  #source=* methods(#source,"source","source()",#text,#c,#source) hasModifier(#source,#static)
  #sink=* methods(#sink,"sink","sink(probe.Text)",#text,#c,#sink) hasModifier(#sink,#static)
  #p=* params(#p,#text,0,#sink,#p) #f=* methods(#f,"f","f()",#text,#c,#f)`;

const node = (kind: Tree["kind"], children: Tree["children"] = {}, rows = ""): Tree => ({ kind, children, rows });
const block = (...statements: Tree[]) => node("block", statements);
const source = node("methodaccess", {}, "callableBinding($,#source)");
const safe = node("stringliteral", {}, `namestrings("a","a",$)`);
const unknown = node("ltexpr", [safe, safe]);
const [x, y, field] = ["x", "y", "field"].map((name) => node("varaccess", {}, `variableBinding($,#${name})`));
const declared = (name: string, value?: Tree) =>
  node("localvariabledeclexpr", [value], `localvars(#${name},"${name}",#text,$)`);
const assign = (target: Tree, value: Tree) => node("assignexpr", [target, value]);
const set = (target: Tree, value: Tree) => node("exprstmt", [assign(target, value)]);
const sink = (flows: boolean) => (value: Tree) =>
  node("exprstmt", [node("methodaccess", [{ ...value, flows }], "callableBinding($,#sink)")]);
const [flow, clean] = [sink(true), sink(false)];
const named = (kind: Tree["kind"], children: Tree[] = []) => node(kind, children, `namestrings("out","",$)`);
const choice = (kind: Tree["kind"], subject: Tree, ...statements: Tree[]) =>
  node(kind, { ...statements, [-1]: subject });
const [label, fallback, stop] = [node("case", [safe]), node("case"), node("breakstmt")];

const CASES: Record<string, Tree[]> = {
  "if, with and without else": [
    set(x, source),
    node("ifstmt", [unknown, set(x, safe)]),
    flow(x),
    node("ifstmt", [unknown, set(x, safe), set(x, safe)]),
    clean(x),
  ],
  "for runs its initialiser first and its update after continue": [
    node("forstmt", {
      [-1]: declared("y", safe),
      1: unknown,
      2: block(flow(y), set(x, source), node("continuestmt"), clean(source)),
      3: assign(y, x),
    }),
  ],
  "switch falls through until a break, and its cases are guards": [
    choice("switchstmt", safe, label, set(x, source), label, flow(x), stop, fallback, clean(x)),
    set(x, source),
    choice("switchstmt", x, label, clean(x), stop, fallback, flow(x)),
  ],
  "a switch expression gives its rules and what it yields": [
    flow(choice("switchexpr", safe, node("case", { 0: safe, [-1]: source }), node("case", { [-1]: safe }))),
    flow(choice("switchexpr", safe, label, node("yieldstmt", [safe]), fallback, node("yieldstmt", [source]))),
    clean(choice("switchexpr", source, node("case", { [-1]: safe }))),
  ],
  "a labelled block is left by its name": [
    named("labeledstmt", [block(set(x, source), node("ifstmt", [unknown, named("breakstmt")]), set(x, safe))]),
    flow(x),
  ],
  "resources, synchronized blocks and patterns pass values on": [
    node("trystmt", { [-3]: node("localvariabledeclstmt", { 1: declared("y", source) }), [-1]: block(set(x, y)) }),
    node("synchronizedstmt", [safe, block(flow(x))]),
    node("exprstmt", [node("instanceofexpr", { 0: safe, 2: declared("y") })]),
    clean(y),
  ],
  "conditional expressions, += and fields with an implicit this": [
    node("exprstmt", [node("assignaddexpr", [field, node("conditionalexpr", [unknown, safe, source])])]),
    flow(node("parexpr", [field])),
    set(field, safe),
    clean(field),
  ],
};

/** Each node is on a line of its own. Gives the lines that are marked as flows. */
function trapOf(root: Tree): { trap: string; expected: number[] } {
  const [rows, expected] = [[PRELUDE], [] as number[]];
  const write = ({ kind, children, rows: own, flows }: Tree, parent: string, index: string) => {
    const line = rows.length;
    const id = `#n${line}`;
    const head = kind in StmtKind
      ? `stmts(${id},${StmtKind[kind as keyof typeof StmtKind]},${parent},${index},#f)`
      : `exprs(${id},${ExprKind[kind as keyof typeof ExprKind]},#text,${parent},${index})`;
    const place = `#l${line}=* locations_default(#l${line},#file,${line},1,${line},1) hasLocation(${id},#l${line})`;
    rows.push(`${id}=* ${head} ${place} ${own.replace("$", id)}`);
    if (flows) expected.push(line);
    for (const [at, child] of Object.entries(children)) if (child) write(child, id, at);
  };
  write(root, "#f", "0");
  return { trap: rows.join("\n"), expected };
}

for (const [name, statements] of Object.entries(CASES)) {
  Deno.test(`Java: ${name}`, async () => {
    const { trap, expected } = trapOf(block(node("localvariabledeclstmt", { 1: declared("x", safe) }), ...statements));
    using folder = new TempFolder({ "trap/java/A.trap": trap });
    using database = await importedJava(folder.path);
    assertEquals(flowsIn(database).map(({ steps }) => steps.at(-1)!.place.line), expected);
  });
}
