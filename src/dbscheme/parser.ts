import { closest } from "../platform/wording.ts";
import type { CaseSplit, Column, Dbscheme, Table, Union } from "./model.ts";
import { type Token, Tokens } from "./tokens.ts";

const NAME = /^[A-Za-z_]/;
const ENTITY_TYPE = /^@/;
const INTEGER = /^-?\d/;
const REPRESENTATION = /^(int|float|string|varchar|boolean|date)$/;
const COLUMN_TYPE = /^(@|(int|float|string|boolean|date)$)/;

/**
 * Reads the text of a `.dbscheme` file. A fault is a `UserError` that begins with `path:line:column`. A fragment is
 * meant to be joined with others, so it may use types that it does not define.
 */
export function parseDbscheme(text: string, path: string, { isFragment = false } = {}): Dbscheme {
  return new Parser(new Tokens(text, path)).parse(isFragment);
}

class Parser {
  readonly #tokens: Tokens;
  readonly #tables = new Map<string, Table>();
  readonly #unions = new Map<string, Union>();
  readonly #cases: { split: CaseSplit; column: Token }[] = [];
  readonly #definedTypes = new Set<string>();
  readonly #usedTypes: Token[] = [];

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
  }

  parse(isFragment: boolean): Dbscheme {
    const tokens = this.#tokens;
    while (tokens.peek().text !== "") {
      if (tokens.accept(";")) continue;
      if (tokens.accept("case")) this.#caseSplit();
      else if (ENTITY_TYPE.test(tokens.peek().text)) this.#union();
      else this.#table();
    }
    if (!isFragment) this.#checkReferences();
    return {
      tables: [...this.#tables.values()],
      unions: [...this.#unions.values()],
      cases: this.#cases.map(({ split }) => split),
    };
  }

  #table(): void {
    const tokens = this.#tokens;
    const keysets: Token[][] = [];
    for (;;) {
      if (tokens.accept("#keyset")) keysets.push(this.#keyset());
      else if (!tokens.accept("#computed")) break;
    }
    const name = tokens.match(NAME, "a table, a union or a case split");
    if ((name.text === "order" || name.text === "key") && tokens.accept(":")) return this.#skipOrdering();
    if (this.#tables.has(name.text)) throw tokens.error(name, `table ${name.text} is declared twice`);
    tokens.expect("(");
    const columns: Column[] = [];
    do columns.push(this.#column(columns)); while (tokens.accept(","));
    if (!tokens.accept(")")) throw tokens.unexpected('"," or ")"');

    for (const key of keysets.flat()) {
      if (columns.some((column) => column.name === key.text)) continue;
      throw tokens.error(key, `the keyset names ${key.text}, which is not a column of ${name.text}`);
    }
    const keyNames = keysets.map((keyset) => keyset.map((key) => key.text));
    this.#tables.set(name.text, { name: name.text, columns, keysets: keyNames });
  }

  /** The oldest dbschemes declare orderings of rows, which nothing uses. */
  #skipOrdering(): void {
    while (!this.#tokens.accept(";")) this.#tokens.match(/./, '";"');
  }

  #keyset(): Token[] {
    this.#tokens.expect("[");
    const names = this.#separated(",", () => this.#tokens.match(NAME, "a column's name"));
    this.#tokens.expect("]");
    return names;
  }

  #column(earlier: readonly Column[]): Column {
    const tokens = this.#tokens;
    const unique = tokens.accept("unique");
    if (tokens.match(REPRESENTATION, 'a column, such as "int id: @expr ref"').text === "varchar") {
      tokens.expect("(");
      tokens.match(INTEGER, "a length");
      tokens.expect(")");
    }
    const name = tokens.match(NAME, "a column's name");
    if (earlier.some((column) => column.name === name.text)) {
      throw tokens.error(name, `column ${name.text} is declared twice`);
    }
    tokens.expect(":");
    const type = tokens.match(COLUMN_TYPE, "int, float, string, boolean, date or an @type");
    const ref = tokens.accept("ref");
    if (ENTITY_TYPE.test(type.text)) {
      if (ref) this.#usedTypes.push(type);
      else this.#definedTypes.add(type.text);
    }
    return { name: name.text, type: type.text, unique, ref };
  }

  #union(): void {
    const name = this.#tokens.take();
    if (this.#unions.has(name.text)) throw this.#tokens.error(name, `union ${name.text} is declared twice`);
    this.#tokens.expect("=");
    const members = this.#separated("|", () => this.#typeReference());
    this.#definedTypes.add(name.text);
    this.#unions.set(name.text, { name: name.text, members });
  }

  #caseSplit(): void {
    const tokens = this.#tokens;
    const type = this.#typeReference();
    tokens.expect(".");
    const column = tokens.match(NAME, "a column's name");
    tokens.expect("of");
    const values = new Set<number>();
    const kinds = this.#separated("|", () => {
      const number = tokens.match(INTEGER, "a number");
      const value = Number(number.text);
      if (values.has(value)) throw tokens.error(number, `kind ${value} of ${type} is declared twice`);
      values.add(value);
      tokens.expect("=");
      const name = tokens.match(ENTITY_TYPE, "an @type").text;
      this.#definedTypes.add(name);
      return { value, name };
    });
    this.#cases.push({ split: { type, column: column.text, kinds }, column });
  }

  #typeReference(): string {
    const type = this.#tokens.match(ENTITY_TYPE, "an @type");
    this.#usedTypes.push(type);
    return type.text;
  }

  #separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.#tokens.accept(separator)) items.push(item());
    return items;
  }

  #checkReferences(): void {
    for (const type of this.#usedTypes) {
      if (this.#definedTypes.has(type.text)) continue;
      const meant = closest(type.text, this.#definedTypes);
      throw this.#tokens.error(type, `${type.text} is not defined${meant ? `; did you mean ${meant}?` : ""}`);
    }
    const tables = [...this.#tables.values()];
    for (const { split, column } of this.#cases) {
      if (kindSource(tables, split) !== undefined) continue;
      throw this.#tokens.error(column, `no table of ${split.type} has a column ${split.column}`);
    }
  }
}

/** The table that tells the kinds of a case split apart, and its column that holds the entity. */
export function kindSource(tables: readonly Table[], split: CaseSplit): { table: Table; entity: Column } | undefined {
  const candidates = tables.filter((table) => table.columns.some((column) => column.name === split.column))
    .flatMap((table) => table.columns.filter(({ type }) => type === split.type).map((entity) => ({ table, entity })));
  return candidates.find(({ entity }) => !entity.ref) ?? candidates[0];
}
