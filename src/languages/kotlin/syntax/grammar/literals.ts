import type { Expression, Literal, StringTemplate, StringText } from "../ast.ts";
import { Token } from "../lexer/tokens.ts";
import { type Cursor, Mode, NONE } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";

const ESCAPE = /\\(?:u[\da-fA-F]{4}|[^]|$)/g;
// deno-fmt-ignore
const ESCAPED = new Map([
  ["t", "\t"], ["b", "\b"], ["n", "\n"], ["r", "\r"], ["'", "'"], ['"', '"'], ["\\", "\\"], ["$", "$"],
]);

/** Parses a literal that is one token. */
export function parseLiteral(c: Cursor, form: Literal["form"]): Literal {
  const start = c.start();
  let text = c.take();
  const end = c.end(start);
  if (form === "char") {
    text = unescaped(c, text.slice(1, -1), start + 1);
    if (text.length !== 1) {
      c.report("A character literal holds exactly one character", start, end);
      text = text.charAt(0) || " ";
    }
  }
  return { kind: "Literal", form, text, start, end };
}

/** Parses a string of any kind. */
export function parseString(c: Cursor): StringTemplate {
  const start = c.start();
  const closer = c.links[c.index++];
  let parts: (StringText | Expression)[] | undefined;
  while (c.index < closer) {
    if (parts === undefined) parts = [parsePart(c)];
    else parts.push(parsePart(c));
  }
  c.index++;
  return { kind: "String", parts: parts ?? NONE, start, end: c.end(start) };
}

function parsePart(c: Cursor): StringText | Expression {
  const start = c.start();
  if (c.at(Token.TemplateOpen)) return parseTemplate(c);
  if (c.eat(Token.This)) return { kind: "This", label: undefined, start, end: c.end(start) };
  if (c.atName()) return { kind: "Name", name: c.name(), start, end: c.end(start) };
  const value = c.at(Token.EscapedText) ? unescaped(c, c.take(), start) : c.take();
  return { kind: "StringText", value, start, end: c.end(start) };
}

function parseTemplate(c: Cursor): Expression {
  const closer = c.links[c.index++];
  const outer = c.mode;
  c.mode = Mode.Statements;
  const expression = parseExpression(c);
  if (c.index !== closer) c.expected("'}'");
  c.index = closer + 1;
  c.mode = outer;
  return expression;
}

function unescaped(c: Cursor, written: string, start: number): string {
  return written.replace(ESCAPE, (escape: string, offset: number) => {
    if (escape.length === 6) return String.fromCharCode(parseInt(escape.slice(2), 16));
    const value = ESCAPED.get(escape.slice(1));
    if (value === undefined) c.report("Unknown escape sequence", start + offset, start + offset + escape.length);
    return value ?? escape;
  });
}
