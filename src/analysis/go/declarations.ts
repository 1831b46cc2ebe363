import type { Elements } from "../source/read_elements.ts";
import type * as go from "./generated/elements.ts";
import {
  bare,
  type Expr,
  known,
  localOf,
  type Maybe,
  pointeeOf,
  receiverOf,
  specified,
  type Stmt,
  symbolOf,
  typeOf,
} from "./syntax.ts";

const MAX_STEPS = 16;

/** What the sources say about each symbol. */
export class Declarations {
  readonly #types = new Map<go.Element, go.Type | undefined>();
  readonly #specs = new Map<go.Element | undefined, go.TypeSpec>();
  readonly #functions = new Map<go.Element | undefined, go.FuncDecl>();
  /** Undefined for a variable that is assigned more than once, or one of several results. */
  readonly #onlyValues = new Map<go.Element | undefined, Expr | undefined>();
  readonly #edited = new Set<go.Element | undefined>();
  readonly #empty = new Set<go.Element | undefined>();
  readonly #soleFields = new Set<go.Element>();

  constructor(elements: Elements<go.Element>) {
    for (const name of elements.all("Identifier")) {
      if (name.isDefinition && name.symbol) this.#types.set(name.symbol, typeOf(name));
    }
    for (const spec of elements.all("TypeSpec")) {
      this.#specs.set(symbolOf(spec.name), spec);
      if (spec.fields.length === 1) this.#soleFields.add(spec.fields[0]);
    }
    for (const declaration of elements.all("FuncDecl")) {
      if (declaration.body) this.#functions.set(symbolOf(declaration.name), declaration);
    }
    for (const { names } of elements.all("Parameter")) this.#noteAssigned(names, []);
    for (const { names, values } of elements.all("ValueSpec")) this.#noteAssigned(names, values);
    for (const { targets } of elements.all("RangeStmt")) this.#noteAssigned(targets, []);
    for (const { targets, values } of elements.all("AssignStmt")) this.#noteAssigned(targets, values);
    for (const { operator, operand } of elements.all("UnaryExpr")) {
      if (operator === "&") this.#noteAssigned([operand], []);
    }
  }

  /** The type of a variable, field or function of the sources. */
  typeOf(symbol: go.Element): go.Type | undefined {
    return this.#types.get(symbol);
  }

  /** The definition of a named type, or of the one that a pointer points to. */
  specOf(type: go.Type | undefined): go.TypeSpec | undefined {
    const named = pointeeOf(type);
    return named?.is === "NamedType" ? this.#specs.get(named.symbol) : undefined;
  }

  /** The declaration of a function that has a body. */
  functionOf(symbol: Maybe<go.Symbol> | undefined): go.FuncDecl | undefined {
    return symbol && this.#functions.get(symbol);
  }

  /** The first results of a function that is made of simple statements and `if`s, and none of any other with a body. */
  returnedBy(symbol: Maybe<go.Symbol> | undefined): Expr[] | undefined {
    const body = this.functionOf(symbol)?.body;
    if (body === undefined) return undefined;
    const [stmts, returned]: [Stmt[], Expr[]] = [[body], []];
    for (const stmt of stmts) {
      if (stmt.is === "ReturnStmt" && stmt.values.length > 0) returned.push(stmt.values[0]);
      else if (stmt.is === "BlockStmt" && stmts.length + stmt.stmts.length <= MAX_STEPS) stmts.push(...stmt.stmts);
      else if (stmt.is === "IfStmt") stmts.push(stmt.consequence, ...stmt.alternative ? [stmt.alternative] : []);
      else if (stmt.is !== "AssignStmt" && stmt.is !== "ExprStmt" && stmt.is !== "VarDecl") return [];
    }
    return returned;
  }

  /** A method of a type of the sources. */
  methodOf(type: go.Type | undefined, name: string): go.Selection | undefined {
    return specified(this.specOf(type)?.methods ?? []).find(({ method }) => known(method)?.name === name);
  }

  /** An expression, or if it names a constant or a variable that never changes, what that was given. */
  original(written: Expr): Expr {
    let expr = bare(written);
    for (let i = 0, next; i < MAX_STEPS && (next = this.#onlyValues.get(symbolOf(expr))); i++) expr = bare(next);
    return expr;
  }

  /** The value of an expression that is always the same string. */
  textOf(written: Expr | undefined): string | undefined {
    let expr = written && this.original(written);
    if (expr?.is === "CallExpr" && expr.arguments.length === 1 && known(expr.callee)?.isType) {
      expr = this.original(expr.arguments[0]);
    }
    return expr?.is === "StringLiteral" ? expr.value : undefined;
  }

  /** Whether a field of a variable is assigned to. */
  isEdited(variable: go.VarSymbol | undefined): boolean {
    return variable !== undefined && this.#edited.has(variable);
  }

  /** Whether a variable is ever given the empty string, as one is that waits to be filled through a pointer. */
  startsEmpty(variable: go.VarSymbol): boolean {
    return this.#empty.has(variable);
  }

  /** Whether a field is all that its struct holds. */
  isSoleField(field: go.Element): boolean {
    return this.#soleFields.has(field);
  }

  #noteAssigned(targets: readonly Expr[], values: readonly Expr[]): void {
    targets.forEach((target, i) => {
      let root = receiverOf(target);
      if (root !== undefined) {
        for (let next; (next = receiverOf(root));) root = next;
        return void this.#edited.add(localOf(root));
      }
      const symbol = symbolOf(target);
      const value = values[i];
      if (value?.is === "StringLiteral" && value.value === "") this.#empty.add(symbol);
      const isOnly = values.length === targets.length && !this.#onlyValues.has(symbol);
      // What is declared elsewhere has a value before any assignment here.
      if (symbol !== undefined && this.#types.has(symbol)) this.#onlyValues.set(symbol, isOnly ? value : undefined);
    });
  }
}
