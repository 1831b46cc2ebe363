/** What each expression stands for, and its type. Code is taken to be correct: nothing is rejected. */
import { type TreeNode, Untranslatable } from "../../../extract/tree/syntax_tree.ts";
import { calleeOf, formOf, indicesOf, memberOf, operandOf } from "../syntax/shapes.ts";
import { callType, instantiate } from "./calls.ts";
import { findMember, typeOfMember } from "./members.ts";
import type { Scope } from "./scope.ts";
import type { GoSymbol } from "./symbols.ts";
import { literalType, signatureOf } from "./type_literals.ts";
import {
  basic,
  bind,
  containerOf,
  coreOf,
  defaultOf,
  elementOf,
  kindOf,
  substitute,
  type Type,
  typeOf,
  UNKNOWN,
  untypedRank,
} from "./types.ts";
import { BOOL, UNTYPED_BOOL } from "./universe.ts";

/** What is known of an expression. */
export interface Operand {
  readonly type: Type;
  /** Whether it stands for its type, rather than for a value of it. */
  readonly isType?: boolean;
  /** What a name or selector is bound to. */
  readonly symbol?: GoSymbol;
  /** The embedded fields that a selector passes through. */
  readonly steps?: readonly GoSymbol[];
}

const NOTHING: Operand = { type: UNKNOWN };
const LITERALS: ReadonlyMap<string, Operand> = new Map(
  Object.entries({
    int_literal: "int",
    float_literal: "float",
    imaginary_literal: "complex",
    rune_literal: "rune",
    string: "string",
  }).map(([form, name]) => [form, { type: basic(`untyped ${name}`) }]),
);
const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);

/** Deeper than this, in one expression or through the declarations that it needs, types are unknown. */
const MAX_DEPTH = 120;
let depth = 0;

/** Works an expression out once, in the scope that it stands in. */
export function evaluate(node: TreeNode, scope: Scope): Operand {
  const { operands } = scope.file;
  if (operands.has(node) || depth >= MAX_DEPTH) return operands.get(node) ?? NOTHING;
  // A chain such as `a.b().c()` or `a + b + c` is worked out from its start, so its length costs no stack.
  const chain = [node];
  for (let link; (link = firstLink(chain.at(-1)!)) && !operands.has(link);) chain.push(link);
  depth++;
  try {
    for (const link of chain.reverse()) operands.set(link, computeOrGiveUp(link, scope));
  } finally {
    depth--;
  }
  return operands.get(node)!;
}

/** Evaluates an expression that must stand for a type, which settles what the member of an absent package is. */
export function typeNamedBy(node: TreeNode, scope: Scope): Type {
  const { type, isType, symbol } = evaluate(node, scope);
  if (isType) return type;
  if (symbol?.kind === "assumed") return typeOf({ is: "named", symbol });
  return formOf(node) === "star" && depth < MAX_DEPTH && !node.hasError ? pointerTo(node, scope) : UNKNOWN;
}

/** The type of what target `index` of `count` is assigned. */
export function assignedType(values: readonly TreeNode[], index: number, count: number, scope: Scope): Type {
  if (values.length !== 1 || count === 1) return values[index] ? evaluate(values[index], scope).type : UNKNOWN;
  const { type } = evaluate(values[0], scope);
  if (type.is === "tuple") return type.parts[index] ?? UNKNOWN;
  if (index === 0) return type;
  return formOf(values[0]) === "call" ? elementOf(type) : BOOL;
}

function pointerTo(star: TreeNode, scope: Scope): Type {
  const target = operandOf(star);
  return formOf(target) === "star" ? UNKNOWN : containerOf("pointer", typeNamedBy(target, scope));
}

function firstLink(node: TreeNode): TreeNode | undefined {
  if (node.hasError) return undefined;
  const form = formOf(node);
  if (form === "call") return calleeOf(node);
  const isChained = form === "selector" || form === "binary_expression" || form === "index" || form === "paren";
  return isChained ? operandOf(node) : undefined;
}

function computeOrGiveUp(node: TreeNode, scope: Scope): Operand {
  try {
    return compute(node, scope);
  } catch (thrown) {
    // The translator meets the same missing part, and reports it.
    if (thrown instanceof Untranslatable) return NOTHING;
    throw thrown;
  }
}

function compute(node: TreeNode, scope: Scope): Operand {
  const form = formOf(node);
  switch (form) {
    case "name":
      return named(scope.lookUp(node));
    case "selector":
      return selected(evaluate(operandOf(node), scope), memberOf(node).text, scope);
    case "call":
      return { type: callType(node, scope) };
    case "index":
      return indexed(node, scope);
    case "paren":
      return evaluate(operandOf(node), scope);
    case "star": {
      const { type, isType } = evaluate(operandOf(node), scope);
      if (!isType && node.type !== "pointer_type") return { type: elementOf(coreOf(type)) };
      return { type: containerOf("pointer", typeNamedBy(operandOf(node), scope)), isType: true };
    }
    case "unary":
      return unary(node, scope);
    case "binary_expression":
      return { type: binaryType(node, scope) };
    case "slice_expression":
      return { type: sliceType(evaluate(node.need("operand"), scope).type) };
    case "type_assertion_expression":
    case "composite_literal":
      return { type: typeNamedBy(node.need("type"), scope) };
    case "func_literal":
      return { type: signatureOf(node, scope) };
    default: {
      const type = LITERALS.has(form) ? undefined : literalType(node, scope);
      return type === undefined ? LITERALS.get(form) ?? NOTHING : { type, isType: true };
    }
  }
}

function named(symbol: GoSymbol | undefined): Operand {
  return symbol === undefined ? NOTHING : { type: symbol.type(), isType: symbol.kind === "type", symbol };
}

function selected({ type, isType, symbol }: Operand, name: string, { file }: Scope): Operand {
  if (symbol?.kind === "package") {
    const imported = symbol.package!;
    return named(imported.member(name, file.platforms) ?? imported.assume(name));
  }
  const member = findMember(type, name);
  if (member === undefined) return NOTHING;
  const found = typeOfMember(member);
  // `T.Method` takes its receiver as an argument.
  const withReceiver = isType && found.is === "func" &&
    typeOf(found, [typeOf({ is: "tuple" }, [type, ...found.parts[0].parts]), found.parts[1]]);
  return { type: withReceiver || found, symbol: member.symbol, steps: member.steps };
}

function indexed(node: TreeNode, scope: Scope): Operand {
  const { type, isType, symbol } = evaluate(operandOf(node), scope);
  const typeArguments = () => indicesOf(node).map((index) => typeNamedBy(index, scope));
  if (isType) {
    const isAlias = symbol?.definition === undefined;
    const instance = isAlias && type.parts.length > 0
      ? substitute(type, bind(symbol?.typeParameters, typeArguments()))
      : typeOf(type, type.is === "named" ? typeArguments() : type.parts);
    return { type: instance, isType };
  }
  if (type.is === "func") return { type: instantiate(type, typeArguments()) };
  if (symbol?.kind === "assumed" && node.type === "generic_type") return { type, symbol };
  const core = coreOf(type);
  if (kindOf(core) === "string") return { type: basic("uint8") };
  return { type: elementOf(core.is === "pointer" ? coreOf(elementOf(core)) : core) };
}

function unary(node: TreeNode, scope: Scope): Operand {
  const operator = node.children[0].type;
  if (operator === "~") return { type: typeNamedBy(operandOf(node), scope), isType: true };
  const { type } = evaluate(operandOf(node), scope);
  return { type: operator === "&" ? containerOf("pointer", type) : operator === "<-" ? elementOf(coreOf(type)) : type };
}

function binaryType(node: TreeNode, scope: Scope): Type {
  const operator = node.need("operator").type;
  if (COMPARISONS.has(operator)) return UNTYPED_BOOL;
  const left = evaluate(node.need("left"), scope).type;
  if (operator === "<<" || operator === ">>") return left;
  return combined(left, evaluate(node.need("right"), scope).type);
}

/** The type that two operands of an arithmetic operator share. */
export function combined(left: Type, right: Type): Type {
  const rank = (type: Type) => type.is === "unknown" ? Number.MAX_VALUE : untypedRank(type) ?? Infinity;
  return rank(right) > rank(left) ? right : left;
}

function sliceType(operand: Type): Type {
  const core = coreOf(operand);
  const array = core.is === "pointer" ? coreOf(elementOf(core)) : core;
  return array.is === "array" ? containerOf("slice", elementOf(array)) : defaultOf(operand);
}
