import type { SyntaxNode } from "../../../platform/tree_sitter.ts";
import { refuse } from "../../schema/schema_error.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  ...{ "\n": "", "\\": "\\", "'": "'", '"': '"' },
  ...{ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
};

/** `name` or `name(arguments)`, where the name may have dots. */
export interface Application {
  readonly name: string;
  /** Absent when there are no parentheses. */
  readonly positional?: readonly PythonNode[];
  readonly keywords: readonly (readonly [string, PythonNode])[];
}

/** A node of a schema's syntax tree. Each reader refuses, with the line, whatever is not of the shape it wants. */
export class PythonNode {
  readonly type: string;

  constructor(readonly node: SyntaxNode, readonly path: string) {
    this.type = node.type;
  }

  get text(): string {
    return this.node.text;
  }

  /** `schema.py:12` */
  get where(): string {
    return `${this.path}:${this.node.startPosition.row + 1}`;
  }

  get children(): PythonNode[] {
    return this.node.namedChildren.filter((child) => !child.isExtra).map((child) => this.#wrap(child));
  }

  field(name: string): PythonNode | undefined {
    const child = this.node.childForFieldName(name);
    return child === null ? undefined : this.#wrap(child);
  }

  /** Refuses this node as Python that a schema cannot use. */
  beyondDialect(mend: string): never {
    const [line] = this.text.split("\n");
    const excerpt = line.length > 60 ? `${line.slice(0, 60)}...` : line;
    refuse(this.where, `\`${excerpt}\` is beyond the schema dialect, which is read and never run; ${mend}`);
  }

  /** Refuses a tree with a syntax error. */
  checkSyntax(): void {
    if (!this.node.hasError) return;
    let fault = this.node;
    for (let inner: SyntaxNode | undefined = fault; inner; inner = fault.children.find((child) => child.hasError)) {
      fault = inner;
    }
    refuse(this.#wrap(fault).where, `invalid Python at column ${fault.startPosition.column + 1}; mend the syntax`);
  }

  get isString(): boolean {
    return this.type === "string" || this.type === "concatenated_string";
  }

  /** The value of a string literal, or of several side by side. */
  string(): string {
    if (this.type === "concatenated_string") return this.children.map((part) => part.string()).join("");
    const match = this.type === "string" ? /^([ru]?)("""|'''|"|')([^]*)\2$/i.exec(this.text) : null;
    if (match === null) this.beyondDialect("write a plain string");
    return match[1].toLowerCase() === "r" ? match[3] : unescaped(match[3]);
  }

  /** A class or primitive, named directly or in a string. */
  typeName(): string {
    if (this.isString) return this.string();
    return this.type === "identifier" ? this.text : this.beyondDialect("name a type");
  }

  application(): Application {
    if (this.type === "identifier" || this.type === "attribute") return { name: this.text, keywords: [] };
    if (this.type !== "call") this.beyondDialect("write a name, or a call of one");
    const all = this.field("arguments")!.children;
    return {
      name: this.field("function")!.text,
      positional: all.filter((argument) => argument.type !== "keyword_argument"),
      keywords: all.filter((argument) => argument.type === "keyword_argument")
        .map((argument) => [argument.field("name")!.text, argument.field("value")!]),
    };
  }

  /** The argument of a call that must have exactly one. */
  onlyArgument(): PythonNode {
    const { name, positional = [], keywords } = this.application();
    const all = [...positional, ...keywords.map(([, value]) => value)];
    return all.length === 1 ? all[0] : refuse(this.where, `${name} takes one argument; write ${name}(...)`);
  }

  #wrap(node: SyntaxNode): PythonNode {
    // These only group what is inside them.
    while (node.type === "type" || node.type === "parenthesized_expression") {
      node = node.namedChildren.find((child) => !child.isExtra)!;
    }
    return new PythonNode(node, this.path);
  }
}

/** A docstring without the indentation of the code around it. */
export function dedent(docstring: string): string {
  const [first, ...rest] = docstring.split("\n");
  const margin = Math.min(...rest.filter((line) => line.trim() !== "").map((line) => line.search(/\S/)));
  return [first, ...rest.map((line) => line.slice(margin))].join("\n").trim();
}

function unescaped(text: string): string {
  return text.replace(
    /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|[0-7]{1,3}|[^])/g,
    (whole, escape: string) => {
      if (/^[0-7]/.test(escape)) return String.fromCodePoint(parseInt(escape, 8));
      return escape.length > 1 ? String.fromCodePoint(parseInt(escape.slice(1), 16)) : ESCAPES[escape] ?? whole;
    },
  );
}
