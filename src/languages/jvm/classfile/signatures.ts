/** Parses descriptors and generic signatures (JVMS 4.3 and 4.7.9.1). A malformed one is a `FormatError`. */
import type {
  ArgumentDescription,
  ClassTypeDescription,
  TypeDescription,
  TypeParameterDescription,
} from "../java/description.ts";
import { PRIMITIVES } from "../model/mapped_types.ts";
import { NONE } from "../model/types.ts";
import { FormatError } from "./bytes.ts";

/** Turns binary names into class ids. */
export interface ClassIds {
  classId(binaryName: string): string;
}

export interface ClassSignature {
  readonly typeParameters: readonly TypeParameterDescription[];
  readonly supertypes: readonly ClassTypeDescription[];
}

export interface MethodSignature {
  readonly typeParameters: readonly TypeParameterDescription[];
  readonly parameters: readonly TypeDescription[];
  readonly returnType: TypeDescription;
  readonly throws: readonly TypeDescription[];
}

export function parseType(text: string, ids: ClassIds): TypeDescription {
  return new Parser(text, ids).type();
}

export function parseClassSignature(text: string, ids: ClassIds): ClassSignature {
  const parser = new Parser(text, ids);
  const typeParameters = parser.typeParameters();
  const supertypes: ClassTypeDescription[] = [];
  while (parser.take("L")) supertypes.push(parser.classType());
  return { typeParameters, supertypes };
}

export function parseMethodSignature(text: string, ids: ClassIds): MethodSignature {
  const parser = new Parser(text, ids);
  const typeParameters = parser.typeParameters();
  if (!parser.take("(")) throw parser.malformed();
  const parameters: TypeDescription[] = [], throws: TypeDescription[] = [];
  while (!parser.take(")")) parameters.push(parser.type());
  const returnType = parser.type();
  while (parser.take("^")) throws.push(parser.type());
  return { typeParameters, parameters, returnType, throws };
}

const PRIMITIVE_TYPES = new Map<string, TypeDescription>([
  ["V", { kind: "primitive", name: "void" }],
  ...PRIMITIVES.map(({ descriptor, javaName }) => [descriptor, { kind: "primitive", name: javaName }] as const),
]);
const ANY_ARGUMENT: ArgumentDescription = { kind: "wildcard", relation: "extends", bound: undefined };
const MAX_DEPTH = 300;

class Parser {
  #at = 0;
  #depth = 0;

  constructor(readonly text: string, readonly ids: ClassIds) {}

  take(mark: string): boolean {
    if (this.text[this.#at] !== mark) return false;
    this.#at++;
    return true;
  }

  malformed(): FormatError {
    return new FormatError(`the signature ${JSON.stringify(this.text.slice(0, 80))} is malformed`);
  }

  typeParameters(): readonly TypeParameterDescription[] {
    if (!this.take("<")) return NONE;
    const parameters: TypeParameterDescription[] = [];
    while (!this.take(">")) {
      const name = this.#name(), bounds: TypeDescription[] = [];
      // The class bound is left empty where all bounds are interfaces.
      while (this.take(":")) if (this.text[this.#at] !== ":") bounds.push(this.type());
      const isImplicit = bounds.length === 1 && bounds[0].kind === "class" && bounds[0].id === "java/lang/Object";
      parameters.push({ name, bounds: isImplicit ? NONE : bounds });
    }
    return parameters;
  }

  type(): TypeDescription {
    if (++this.#depth > MAX_DEPTH) throw this.malformed();
    const type = this.#typeAfter(this.text[this.#at++]);
    this.#depth--;
    return type;
  }

  /** What follows an `L`. */
  classType(): ClassTypeDescription {
    let id = this.ids.classId(this.#name());
    let args = this.#arguments();
    while (this.take(".")) {
      id += `.${this.#name()}`;
      args = [...this.#arguments(), ...args];
    }
    if (!this.take(";")) throw this.malformed();
    return { kind: "class", id, args };
  }

  #typeAfter(mark: string): TypeDescription {
    if (mark === "L") return this.classType();
    if (mark === "[") return { kind: "array", component: this.type() };
    const type = mark === "T" ? { kind: "variable", name: this.#name() } as const : PRIMITIVE_TYPES.get(mark);
    if (!type || (mark === "T" && !this.take(";"))) throw this.malformed();
    return type;
  }

  #arguments(): readonly ArgumentDescription[] {
    if (!this.take("<")) return NONE;
    const args: ArgumentDescription[] = [];
    while (!this.take(">")) {
      if (this.take("*")) args.push(ANY_ARGUMENT);
      else if (this.take("+")) args.push({ kind: "wildcard", relation: "extends", bound: this.type() });
      else if (this.take("-")) args.push({ kind: "wildcard", relation: "super", bound: this.type() });
      else args.push(this.type());
    }
    return args;
  }

  /** Up to the next `.`, `:`, `;` or `<`. */
  #name(): string {
    const start = this.#at;
    for (; this.#at < this.text.length; this.#at++) {
      const unit = this.text.charCodeAt(this.#at);
      if (unit === 0x2e || (unit >= 0x3a && unit <= 0x3c)) break;
    }
    if (this.#at === start) throw this.malformed();
    return this.text.slice(start, this.#at);
  }
}
