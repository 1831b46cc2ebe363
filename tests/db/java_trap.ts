import { importedJava } from "../support/database.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { ExprKind, StmtKind } from "../../src/languages/jvm/generated/kinds.ts";

/**
 * Builds Kotlin TRAP by hand. It starts with `class C` in package `p` of `/A.kt`, and `fun f()` with the body `#body`.
 * Each node goes on a line of its own, and gets the enclosing rows that its parent implies.
 */
export class JavaTrap {
  readonly #rows: string[] = [];
  readonly #enclosing = new Map<string, { callable: string; statement?: string }>();
  #line = 0;

  constructor() {
    this.add('#file=@"A" files(#file,"/A.kt") #p=@"p" packages(#p,"p") #int=@"int" primitives(#int,"int")');
    this.class("C");
    this.method("f");
    this.stmt("body", "block", "f", 0);
  }

  add(trap: string): this {
    this.#rows.push(trap);
    return this;
  }

  /** Replaces text in the rows so far. */
  replace(old: string | RegExp, replacement: string): this {
    this.#rows.splice(0, Infinity, this.#rows.join("\n").replace(old, replacement));
    return this;
  }

  class(id: string): this {
    return this.#define(id, `classes_or_interfaces(#${id},"${id}",#p,#${id})`);
  }

  method(id: string, { owner = "C", parameters = 0 } = {}): this {
    this.#enclosing.set(id, { callable: id });
    this.#define(id, `methods(#${id},"${id}","${id}()",#int,#${owner},#${id})`);
    for (let i = 0; i < parameters; i++) this.add(`#${id}${i}=* params(#${id}${i},#int,${i},#${id},#${id}${i})`);
    return this;
  }

  stmt(id: string, kind: keyof typeof StmtKind, parent: string, index: number): this {
    const { callable } = this.#enclosing.get(parent)!;
    this.#enclosing.set(id, { callable, statement: id });
    return this.#define(id, `stmts(#${id},${StmtKind[kind]},#${parent},${index},#${callable})`);
  }

  expr(id: string, kind: keyof typeof ExprKind, parent: string, index: number, type = "int"): this {
    const { callable, statement } = this.#enclosing.get(parent)!;
    this.#enclosing.set(id, { callable, statement });
    return this.#define(id, `exprs(#${id},${ExprKind[kind]},#${type},#${parent},${index})`)
      .add(`callableEnclosingExpr(#${id},#${callable}) statementEnclosingExpr(#${id},#${statement})`);
  }

  /** An expression in a statement of its own, `#ID_stmt`. */
  exprStmt(id: string, kind: keyof typeof ExprKind, parent: string, index: number, type = "int"): this {
    return this.stmt(`${id}_stmt`, "exprstmt", parent, index).expr(id, kind, `${id}_stmt`, 0, type);
  }

  variable(id: string, parent: string, index: number): this {
    return this.stmt(`${id}_stmt`, "localvariabledeclstmt", parent, index)
      .expr(`${id}_decl`, "localvariabledeclexpr", `${id}_stmt`, 1)
      .#define(id, `localvars(#${id},"${id}",#int,#${id}_decl)`);
  }

  diagnostic(id: string, tag: string): this {
    return this.add(`diagnostics(*,"test",2,"${tag}","about ${id}","",#${id}_at)`);
  }

  /** Imports the TRAP, and passes the database to `use`. */
  async with<T>(use: (database: Awaited<ReturnType<typeof importedJava>>) => T): Promise<T> {
    using folder = new TempFolder({ "trap/java/a.trap": this.#rows.join("\n") });
    using database = await importedJava(folder.path);
    return use(database);
  }

  #define(id: string, row: string): this {
    const line = ++this.#line;
    return this.add(`#${id}=* ${row} #${id}_at=* locations_default(#${id}_at,#file,${line},1,${line},9)`)
      .add(`hasLocation(#${id},#${id}_at)`);
  }
}
