import { type KotlinFile, Modifier } from "../../../../src/languages/kotlin/syntax/ast.ts";
import { LineMap } from "../../../../src/platform/line_map.ts";

const POSITIONS = new Set(["start", "end", "nameStart", "nameSpan", "operatorStart"]);
const WIDTH = 120;

// deno-fmt-ignore
const MODIFIERS = Object.entries({
  public: Modifier.Public, private: Modifier.Private, protected: Modifier.Protected, internal: Modifier.Internal,
  abstract: Modifier.Abstract, final: Modifier.Final, open: Modifier.Open, sealed: Modifier.Sealed, enum: Modifier.Enum,
  annotation: Modifier.Annotation, data: Modifier.Data, inner: Modifier.Inner, value: Modifier.Value,
  companion: Modifier.Companion, fun: Modifier.Fun, override: Modifier.Override, lateinit: Modifier.Lateinit,
  const: Modifier.Const, tailrec: Modifier.Tailrec, operator: Modifier.Operator, infix: Modifier.Infix,
  inline: Modifier.Inline, external: Modifier.External, suspend: Modifier.Suspend, vararg: Modifier.Vararg,
  noinline: Modifier.Noinline, crossinline: Modifier.Crossinline, reified: Modifier.Reified, expect: Modifier.Expect,
  actual: Modifier.Actual,
});

/** The keywords of a declaration's modifier bits. */
export function modifierWords(modifiers: number): string[] {
  return MODIFIERS.filter(([, bit]) => modifiers & bit).map(([word]) => word);
}

/** A tree for people to read: its problems, then each part of the file, without positions or what is absent. */
export function printTree(file: KotlinFile, text: string): string {
  const lines = new LineMap(text);
  const problems = file.problems.map(({ start, message }) => `! line ${lines.lineOf(start)}: ${message}`);
  const header = file.packageName === "" ? [] : [`package ${file.packageName}`];
  const parts = [...file.annotations, ...file.imports, ...file.members].map((part) => print(part, ""));
  return [...problems, ...header, ...parts, ""].join("\n");
}

function print(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return grouped("[", value.map((item) => print(item, `${indent}  `)), "]", indent);
  const { kind = "", ...rest } = value as Record<string, unknown>;
  const fields = Object.entries(rest).filter(([name, field]) => !POSITIONS.has(name) && isPresent(kind, name, field));
  const isBare = fields.length === 1;
  if (isBare && (kind === "Name" || kind === "NamedType" || kind === "NameBinding")) return String(rest.name);
  if (kind === "Literal") return `${rest.form} ${rest.form === "char" ? JSON.stringify(rest.text) : rest.text}`;
  if (kind === "StringText") return JSON.stringify(rest.value);
  if (isBare && kind === "" && fields[0][0] !== "modifiers") return print(fields[0][1], indent);
  const printed = fields.map(([name, field]) => {
    if (name === "modifiers") return modifierWords(Number(field)).join(" ");
    return field === true ? name : (isBare ? "" : `${name}=`) + print(field, `${indent}  `);
  });
  return grouped(`${kind}(`, printed, ")", indent);
}

function isPresent(kind: unknown, name: string, field: unknown): boolean {
  // Here an empty list differs from an absent one: `{ -> }` and `Base()`.
  if (kind === "Lambda" && name === "parameters" || kind === "" && name === "args") return field !== undefined;
  return Array.isArray(field) ? field.length > 0 : Boolean(field);
}

function grouped(open: string, items: string[], close: string, indent: string): string {
  const flat = open + items.join(", ") + close;
  if (indent.length + flat.length <= WIDTH && !flat.includes("\n")) return flat;
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(",\n")}${close}`;
}
