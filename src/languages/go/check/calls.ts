/** The types of calls: conversions, built-in functions and the inference of type arguments. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { argumentsOf, calleeOf, isSpread } from "../syntax/shapes.ts";
import { findMember, typeOfMember } from "./members.ts";
import { combined, evaluate, typeNamedBy } from "./operands.ts";
import type { Scope } from "./scope.ts";
import type { GoSymbol } from "./symbols.ts";
import {
  basic,
  bind,
  containerOf,
  coreOf,
  defaultOf,
  elementOf,
  substitute,
  type Type,
  typeOf,
  underlying,
  UNKNOWN,
  untypedRank,
} from "./types.ts";
import { ANY, INT, UNIVERSE } from "./universe.ts";

type Signature = Extract<Type, { is: "func" }>;

/** The one result of a call, or a tuple of however many it has. */
export function callType(call: TreeNode, scope: Scope): Type {
  const { type, isType, symbol } = evaluate(calleeOf(call), scope);
  if (isType) return type;
  if (symbol !== undefined && symbol === UNIVERSE.get(symbol.name)) return builtInType(symbol.name, call, scope);
  const signature = coreOf(type);
  if (signature.is !== "func") return signature.is === "unknown" ? signature : UNKNOWN;
  const results = signature.typeParameters.length === 0
    ? signature.parts[1]
    : substitute(signature.parts[1], new Inference(signature.typeParameters).of(signature, call, scope));
  return results.parts.length === 1 ? results.parts[0] : results;
}

/** A generic function with its first type arguments given. */
export function instantiate(signature: Signature, types: readonly Type[]): Type {
  const bindings = bind(signature.typeParameters, types);
  const typeParameters = signature.typeParameters.slice(types.length);
  if (typeParameters.length > 0) new Inference(signature.typeParameters, bindings).applyConstraints();
  return substitute({ ...signature, typeParameters }, bindings);
}

function builtInType(name: string, call: TreeNode, scope: Scope): Type {
  const given = argumentsOf(call);
  const first = given.length === 0 ? { type: UNKNOWN } : evaluate(given[0], scope);
  switch (name) {
    case "len":
    case "cap":
    case "copy":
      return INT;
    case "append":
      return first.type;
    case "make":
      return given.length === 0 ? UNKNOWN : typeNamedBy(given[0], scope);
    case "new":
      return containerOf(
        "pointer",
        first.symbol?.kind === "assumed" ? typeNamedBy(given[0], scope) : defaultOf(first.type),
      );
    case "min":
    case "max":
      return given.map((argument) => evaluate(argument, scope).type).reduce(combined, first.type);
    case "complex":
      return basic(isBasic(first.type, "float32") ? "complex64" : "complex128");
    case "real":
    case "imag":
      return basic(isBasic(first.type, "complex64") ? "float32" : "float64");
    case "recover":
      return ANY;
    default:
      return typeOf({ is: "tuple" });
  }
}

function isBasic(type: Type, name: string): boolean {
  const core = coreOf(type);
  return core.is === "basic" && core.name === name;
}

/** Finds type arguments by laying the types of parameters over those of arguments. */
class Inference {
  constructor(private readonly wanted: readonly GoSymbol[], private readonly found = new Map<string, Type>()) {}

  of({ parts: [{ parts: parameters }], isVariadic }: Signature, call: TreeNode, scope: Scope): Map<string, Type> {
    const given = argumentsOf(call).map((argument) => evaluate(argument, scope).type)
      .flatMap((type) => type.is === "tuple" ? type.parts : type);
    const rest = isVariadic && !isSpread(call) ? parameters.length - 1 : Infinity;
    const pairs = given.map((type, i) => [i < rest ? parameters[i] : elementOf(parameters[rest] ?? UNKNOWN), type]);
    for (const [parameter, type] of pairs) {
      if (parameter && untypedRank(type) === undefined) this.#unify(parameter, type);
    }
    this.applyConstraints();
    // Constants count only where nothing else decides, and then the widest does.
    const constants = pairs.filter(([parameter, type]) => parameter && untypedRank(type) !== undefined);
    for (const [parameter, type] of constants.sort(([, a], [, b]) => untypedRank(b)! - untypedRank(a)!)) {
      this.#unify(parameter, defaultOf(type));
    }
    return new Map(this.wanted.map(({ key }) => [key, this.found.get(key) ?? UNKNOWN]));
  }

  /** `S ~[]E` tells `E` from `S`, and `P *T` tells `P` from `T`. */
  applyConstraints(): void {
    for (const symbol of [...this.wanted, ...this.wanted]) {
      const [core, known] = [coreOf(symbol.type()), this.found.get(symbol.key)];
      if (known !== undefined) this.#unify(core, known, true);
      else if (core.is === "pointer") this.found.set(symbol.key, substitute(core, this.found));
    }
  }

  #unify(pattern: Type, type: Type, mayUseMethods = true): void {
    if (type.is === "unknown" || isBasic(type, "untyped nil")) return;
    if (pattern.is === "parameter") {
      const { key } = pattern.symbol;
      if (!this.found.has(key) && this.wanted.some((each) => each.key === key)) this.found.set(key, type);
    } else if (pattern.parts.length === 0 || type.is === "func" && type.typeParameters.length > 0) return;
    else if (pattern.is === "named" && type.is === "named" && pattern.symbol.key === type.symbol.key) {
      this.#unifyParts(pattern, type, mayUseMethods);
    } else {
      const [base, core] = [underlying(pattern), coreOf(type)];
      if (base.is === "interface") mayUseMethods && this.#unifyMethods(base, type);
      // Two different defined types never match, and opening both might never end.
      else if (base.is === core.is && (pattern.is !== "named" || type.is !== "named" || mayUseMethods)) {
        this.#unifyParts(base, core, mayUseMethods && pattern.is !== "named");
      }
    }
  }

  #unifyParts(pattern: Type, type: Type, mayUseMethods: boolean): void {
    pattern.parts.forEach((part, i) => this.#unify(part, type.parts[i] ?? UNKNOWN, mayUseMethods));
  }

  #unifyMethods(pattern: Extract<Type, { is: "struct" | "interface" }>, type: Type): void {
    for (const { name } of pattern.shape.members) {
      const [wanted, actual] = [findMember(pattern, name), findMember(type, name)];
      if (wanted && actual) this.#unify(typeOfMember(wanted), typeOfMember(actual), false);
    }
  }
}
