import { splitOutside, type Statement } from "./script.ts";

/** Bounds the work on variables that are defined by each other. */
const MAX_LOOKUPS = 100;

const ASSIGNMENT =
  /^(?:(?:private|internal|const|final|static|val|var|def|String) )*([\w.]+)(?: ?: ?\w+)? ?=(?!=) ?(.+)/;
const EXTRA_ASSIGNMENT = /^(?:[\w.]+\.)?(?:(?:ext|extra)\["([^"]+)"\] ?= ?(.+)|set\("([^"]+)", ?(.+)\))$/;
const DELEGATED = /^va[lr] (\w+)(?: ?: ?\w+)? by extra\((.+)\)$/;
const LOOKUP =
  /^(?:[\w.]*\.)?(?:property|findProperty|gradleProperty|properties|extra|ext|get)[([]["']([^"']+)["'][)\]]$/;
const OWNER = /^(?:(?:rootProject|project|ext|extra|gradle)\.)+/;
const CONVERSION = /(?:\.(?:get|toString|toInt|toInteger|asProvider)\(\)|\.(?:orNull|pluginId)| as \w+\??|!!)+$/;

/** The string values that a script can name: properties, catalog versions and its own variables. */
export class Variables {
  readonly #expressions = new Map<string, string>();

  constructor(private readonly outer?: Variables) {}

  define(values: Iterable<readonly [string, string]>): this {
    for (const [name, value] of values) this.#expressions.set(name, `"${value.replaceAll('"', "'")}"`);
    return this;
  }

  /** Learns a script's variables, `ext` properties, Groovy maps and the constants of Kotlin objects. */
  learn(statements: readonly Statement[]): this {
    for (const { text, blocks } of statements) {
      const match = EXTRA_ASSIGNMENT.exec(text) ?? DELEGATED.exec(text) ?? ASSIGNMENT.exec(text);
      if (match === null) continue;
      const [name, expression] = match.slice(1).filter((part) => part !== undefined);
      const isDeclared = /\b(val|var|def|String) |^(\w+\.)?(ext|extra)\b/.test(text) || blocks.length === 0 ||
        /\b(ext|extra)\b/.test(blocks[blocks.length - 1]);
      if (!isDeclared) continue;
      const owners = blocks.flatMap((head) => /\bobject (\w+)/.exec(head)?.[1] ?? []);
      this.#assign([...owners, name.replace(OWNER, "")].join("."), expression);
      if (owners.length > 0) this.#assign(name, expression);
    }
    return this;
  }

  /** The value of an expression. Parts of a string that are unknown stay as `$?`. */
  evaluate(expression: string, budget = { lookups: MAX_LOOKUPS }): string | undefined {
    const terms = splitOutside(expression, "+");
    if (terms.length !== 1) return terms.map((term) => this.evaluate(term, budget) ?? "$?").join("");
    const term = terms[0].replace(CONVERSION, "");
    const literal = /^"([^"]*)"$/.exec(term)?.[1];
    if (literal !== undefined) {
      const template = /\$\{([^}]*)\}|\$(\w+(?:\.[A-Za-z]\w*)*)/g;
      return literal.replace(template, (_, braced, bare) => this.evaluate(braced ?? bare, budget) ?? "$?");
    }
    if (/^\d+$/.test(term)) return term;
    const definition = this.#expressionOf(LOOKUP.exec(term)?.[1] ?? term.replace(OWNER, ""));
    return definition === undefined || budget.lookups-- <= 0 ? undefined : this.evaluate(definition, budget);
  }

  /** The value of an expression, if all of it is known. */
  known(expression: string | undefined): string | undefined {
    const value = expression && this.evaluate(expression);
    return value && !value.includes("$") ? value : undefined;
  }

  #expressionOf(name: string): string | undefined {
    return this.#expressions.get(name) ?? (this.outer && this.outer.#expressionOf(name));
  }

  #assign(name: string, expression: string): void {
    if (!expression.startsWith("[")) {
      // `val v = property("v")` names a property, and must not hide it.
      if (LOOKUP.exec(expression.replace(CONVERSION, ""))?.[1] !== name) this.#expressions.set(name, expression);
      return;
    }
    for (const entry of splitOutside(expression.slice(1, -1), ",")) {
      const pair = /^"?([\w.-]+)"? ?: ?(.+)/.exec(entry);
      if (pair !== null) this.#assign(`${name}.${pair[1]}`, pair[2]);
    }
  }
}
