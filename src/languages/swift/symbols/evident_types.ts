/** The types of literals and operators, and of the few members of the standard library that chains go through. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { elementsOf, entriesOf, isTypeNode, split } from "../syntax/nodes.ts";
import { type ArgumentSyntax, labelled, type Term, termOf } from "../syntax/terms.ts";
import { typeOfTerm } from "./meanings.ts";
import type { Scope } from "./model.ts";
import { resolveType, selfTypeOf, supertypesOf } from "./resolve_types.ts";
import { elementOf, formed, named, optional, type Type, unwrapped } from "./types.ts";

const [BOOL, INT, DOUBLE, STRING] = ["Bool", "Int", "Double", "String"].map((name) => named(name));
const LITERALS: Readonly<Record<string, Type>> = {
  boolean_literal: BOOL,
  integer_literal: INT,
  hex_literal: INT,
  oct_literal: INT,
  bin_literal: INT,
  real_literal: DOUBLE,
  line_string_literal: STRING,
  multi_line_string_literal: STRING,
  raw_string_literal: STRING,
};
const TESTS = new Set(["||", "&&", "<", "<=", ">", ">=", "==", "!=", "===", "!==", "~="]);
const SCALAR = /^(String|U?Int\d*|Double|Float)$/;
const STRING_TO_STRING = /^(lowercased|uppercased|trimmingCharacters|replacingOccurrences|appending)$/;
/** An unknown name with a capital may be a function, and an initialiser may be failable. These are neither. */
const CONSTRUCTED = /^(Date|UUID|JSONDecoder|JSONEncoder|DateFormatter|URLRequest|NSLock|Logger|OSLog)$/;

/** Whether a term is a literal, whose type is its context's to choose. */
export function isLiteral(term: Term): boolean {
  return term.kind === "atom" && term.node.type !== "lambda_literal" && /_literal$|^nil$/.test(term.node.type);
}

/** The type of an expression that has no operator or suffix. */
export function typeOfAtom(node: TreeNode, scope: Scope): Type | undefined {
  if (Object.hasOwn(LITERALS, node.type)) return LITERALS[node.type];
  if (isTypeNode(node)) return formed("metatype", [resolveType(node, scope)]);
  const typesOf = (nodes: readonly TreeNode[]) => nodes.map((each) => typeOfTerm(termOf(each), scope));
  switch (node.type) {
    case "self_expression": {
      const type = scope.owner && selfTypeOf(scope.owner);
      return type && scope.isStatic ? formed("metatype", [type]) : type;
    }
    case "super_expression": {
      const entity = scope.owner && selfTypeOf(scope.owner)?.entity;
      const type = entity && supertypesOf(entity)?.[0];
      return type && scope.isStatic ? formed("metatype", [type]) : type;
    }
    case "tuple_expression": {
      const members = membersOfTuple(node);
      const types = typesOf(members.map(({ value }) => value));
      if (members.length === 1) return types[0];
      return types.every((type) => type !== undefined)
        ? formed("tuple", types, members.map((m) => m.label))
        : undefined;
    }
    case "array_literal":
      return collection("array", [common(typesOf(elementsOf(node)))]);
    case "dictionary_literal":
      return collection("dictionary", entriesOf(node).map((side) => common(typesOf(side))));
  }
}

/** The elements of an expression in parentheses. */
export function membersOfTuple({ children }: TreeNode): ArgumentSyntax[] {
  return split(children.slice(1, -1).filter(({ start, end }) => start < end)).map(labelled);
}

function collection(kind: "array" | "dictionary", parts: readonly (Type | undefined)[]): Type | undefined {
  return parts.every((part) => part !== undefined) ? formed(kind, parts) : undefined;
}

function common([first, ...others]: readonly (Type | undefined)[]): Type | undefined {
  return others.every((other) => other?.name === first?.name) ? first : undefined;
}

/** The type of an expression whose outermost part is an operator. */
export function typeOfOperation(term: Term, scope: Scope): Type | undefined {
  const typeOf = (operand: Term) => typeOfTerm(operand, scope);
  switch (term.kind) {
    case "cast": {
      const type = term.operator === "is" ? BOOL : resolveType(term.type, scope);
      return term.operator === "as?" ? formed("optional", [type]) : type;
    }
    case "prefix":
      if (term.operator === "try?") return optional(typeOf(term.operand));
      return term.operator === "!"
        ? BOOL
        : /^(try!?|await|&|-|\+)$/.test(term.operator)
        ? typeOf(term.operand)
        : undefined;
    case "ternary":
      return common([typeOf(termOf(term.middle)), typeOf(term.right)]);
    case "binary": {
      if (TESTS.has(term.operator)) return BOOL;
      const [left, right] = [typeOf(term.left), typeOf(term.right)];
      if (term.operator === "??") {
        return right?.kind === "optional" || !right && !isLiteral(term.right) ? right : unwrapped(left);
      }
      const type = isLiteral(term.left) && right ? right : isLiteral(term.right) ? left : common([left, right]);
      if (term.operator === "+" && (left?.name === "String" || right?.name === "String")) return STRING;
      if (type && (term.operator === "..<" || term.operator === "...")) {
        return named(term.operator === "..<" ? "Range" : "ClosedRange", [type]);
      }
      return type && (SCALAR.test(type.name) || type.kind === "array") && /^&?[-+*/%]$/.test(term.operator)
        ? type
        : undefined;
    }
  }
}

/** The type of a property of a string or collection. */
export function typeOfStandardMember(type: Type, name: string): Type | undefined {
  const element = elementOf(type);
  if (name === "description") return STRING;
  if (element === undefined && type.name !== "String") return undefined;
  return name === "count"
    ? INT
    : name === "isEmpty"
    ? BOOL
    : name === "first" || name === "last"
    ? optional(element)
    : undefined;
}

/** The result of a call of something that the sources do not declare. */
export function typeOfStandardCall(
  callee: Term,
  receiver: Type | undefined,
  args: readonly ArgumentSyntax[],
  scope: Scope,
): Type | undefined {
  if (callee.kind === "name") {
    if (callee.name === "String") return args.some(({ label }) => label === "encoding") ? optional(STRING) : STRING;
    return CONSTRUCTED.test(callee.name) ? named(callee.name) : undefined;
  }
  if (callee.kind !== "member") return undefined;
  if (receiver?.name === "String" && STRING_TO_STRING.test(callee.name)) return STRING;
  if (receiver?.kind === "array" && (callee.name === "filter" || callee.name === "sorted")) return receiver;
  const decoded = callee.name === "decode" && args[0] ? typeOfTerm(termOf(args[0].value), scope) : undefined;
  return decoded?.kind === "metatype" ? decoded.args[0] : undefined;
}
