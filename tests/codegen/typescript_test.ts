import { assertEquals, assertStringIncludes } from "@std/assert";
import { toFileUrl } from "@std/path";
import { TempFolder } from "../support/temp_folder.ts";
import { denoArguments, outcomeOf, repositoryPath, spawnScript, trapline } from "../support/trapline.ts";
import { Project } from "./support/project.ts";
import { TOY_YAML } from "./support/toy.ts";

const urlOf = (path: string) => toFileUrl(repositoryPath(path)).href;

function run(program: string, args: string[], cwd: string, env: Record<string, string> = {}) {
  return outcomeOf(new Deno.Command(program, { args, cwd, env, stdout: "piped", stderr: "piped" }).spawn());
}

/** Each line after `@ts-expect-error` must be a type error, and no other may be. */
const EXTRACTOR = `
import { TrapDomain } from "${urlOf("src/trap/mod.ts")}";
import { emitCallableBinding, emitExprs } from "${urlOf("src/languages/jvm/generated/emitters.ts")}";
import { ExprKind, StmtKind } from "${urlOf("src/languages/jvm/generated/kinds.ts")}";
import type { Id } from "${urlOf("src/languages/jvm/generated/tags.ts")}";
import { CallExpr, Missing, Module, NumberLiteral, TextLiteral } from "./out/ts/classes.ts";

const trap = new TrapDomain({ write: (bytes) => Deno.stdout.writeSync(bytes) }, () => {});
const module = Module.keyed(trap, "main");
Module.emit(trap, { name: "main", imports: [module, module] }, module);
const zero = NumberLiteral.emit(trap, { value: 0, isExact: false, constructor_: 0, type: "" });
const text = TextLiteral.emit(trap, {});
CallExpr.emit(trap, { callee: Missing.emit(trap, {}), args: [zero], notes: [undefined, text], isAsync: false });
trap.flush();

export function mistakes(sum: Id<"addexpr">, call: Id<"methodaccess">, any: Id<"expr">, method: Id<"method">, type: Id<"primitive">) {
  // @ts-expect-error a required property is missing
  Module.emit(trap, {});
  // @ts-expect-error a module is no expression
  CallExpr.emit(trap, { callee: module });
  // @ts-expect-error the label is of another class
  TextLiteral.emit(trap, {}, zero);
  // @ts-expect-error the property is skipped
  Missing.emit(trap, { isUnknown: true });

  emitCallableBinding(trap, call, method);
  emitExprs(trap, sum, ExprKind.addexpr, type, method, 0);
  emitExprs(trap, any, ExprKind.subexpr, type, sum, 0);
  // @ts-expect-error a sum calls nothing
  emitCallableBinding(trap, sum, method);
  // @ts-expect-error not every expression is a call
  emitCallableBinding(trap, any, method);
  // @ts-expect-error a number is no label
  emitCallableBinding(trap, 1, method);
  // @ts-expect-error the kind contradicts the label
  emitExprs(trap, sum, ExprKind.subexpr, type, method, 0);
  // @ts-expect-error the kind is of another table
  emitExprs(trap, any, StmtKind.block, type, method, 0);
  // @ts-expect-error a label is no kind
  emitExprs(trap, sum, sum, type, method, 0);
}`;

Deno.test("a wrong label, kind or property is a type error, and what is right writes sound TRAP", async () => {
  using project = new Project({ ...TOY_YAML, "extract.ts": EXTRACTOR });
  await project.generate({ targets: ["dbscheme", "ts"], library: urlOf("src/trap/mod.ts") });
  const { stdout, stderr } = await run(Deno.execPath(), ["run", "--quiet", "--check", "extract.ts"], project.path);
  assertEquals(stderr, "");
  assertEquals(stdout.trim().split("\n"), [
    ...['#1=@"Module_main"', 'modules(#1,"main")', "module_imports(#1,#1)"],
    ...["#2=*", 'expr_types(#2,"")', "number_literals(#2,0.0,false)", "number_literal_constructors(#2,0)"],
    ...["#3=*", "text_literals(#3)", "#4=*", "missings(#4)"],
    ...["#5=*", "annotated_notes(#5,1,#3)", "call_exprs(#5,#4)", "call_expr_args(#5,0,#2)"],
  ]);
  project.write("db/trap/toy/a.trap", stdout);
  assertEquals((await trapline(["import", "db", "--dbscheme", "out/toy.dbscheme"], { cwd: project.path })).code, 0);
  assertEquals((await trapline(["check", "db"], { cwd: project.path })).code, 0);
});

Deno.test("the emitters in this repository are those that its schema gives", async () => {
  const { code, stdout, stderr } = await outcomeOf(spawnScript("schema/generate.ts", ["--check"]));
  assertEquals([code, stdout, stderr], [0, "", ""]);
});

Deno.test("the guide to writing an extractor works as it is printed", async () => {
  const guide = Deno.readTextFileSync(repositoryPath("docs/write-your-own-extractor.md"));
  using folder = new TempFolder();
  Deno.symlinkSync(repositoryPath(""), folder.join("trapline"));
  for (const [, name, text] of guide.matchAll(/^`([\w.]+)`:\n\n```\w+\n([^]*?)^```/gm)) {
    folder.write(`ini/${name}`, text);
  }
  const script = [
    'deno() { "$DENO" "$@"; }',
    `trapline() { deno ${denoArguments("src/cli/main.ts").map((word) => `'${word}'`).join(" ")} "$@"; }`,
    ...Array.from(guide.matchAll(/^```sh\n([^]*?)^```/gm), ([, commands]) => commands),
  ].join("\n");
  const { code, stdout, stderr } = await run("sh", ["-ec", script], folder.join("ini"), { DENO: Deno.execPath() });
  assertEquals(code, 0, stderr);
  assertStringIncludes(stdout.replaceAll("\r\n", "\n"), /^```csv\n([^]*?)^```/m.exec(guide)![1]);
});
