import type { CodeBase } from "./database/code_base.ts";
import { isConstantLiteral, Kind } from "./database/kinds.ts";
import type { Node } from "./database/syntax.ts";
import type { Fields } from "./fields.ts";

/** Library functions whose result is fixed, and cannot be changed, if their arguments are. */
const FIXED_FROM_FIXED =
  /^(listOf|setOf|mapOf|arrayOf|hashSetOf|sortedSetOf|listOfNotNull|to|toSet|toList|of|asList|singleton(List)?|unmodifiable\w+|keySet|values|plus)$/;
const MAX_DEPTH = 8;

/** Tells the expressions that a guard may compare with: literals, and collections and final variables of them. */
export class Constants {
  /** For each variable, what is assigned to it; 0 if that is more than one expression. */
  #assigned: Map<number, Node> | undefined;

  constructor(private readonly base: CodeBase, private readonly fields: Fields) {}

  isConstant(expression: Node, depth = 0): boolean {
    const { syntax, members, types } = this.base;
    const node = syntax.bare(expression);
    const all = (nodes: readonly Node[]) => nodes.every((operand) => this.isConstant(operand, depth + 1));
    const kind = syntax.kind[node];
    if (isConstantLiteral(kind)) return true;
    if (depth > MAX_DEPTH) return false;
    switch (kind) {
      case Kind.Variable:
        return all([this.onlyValueOf(syntax.binding[node])]);
      case Kind.ArrayCreation:
        return all([syntax.child(node, -2)]);
      case Kind.ArrayInit:
      case Kind.StringTemplate:
      case Kind.Add:
        return all(syntax.children(node));
      case Kind.Call: {
        const callee = members.callable(syntax.binding[node]);
        if (!callee) return false;
        const field = this.fields.accessedBy(callee);
        if (field) return all([this.onlyValueOf(field.id)]);
        return /^(kotlin|java\.util)\./.test(types.nameOf(callee.owner)) && FIXED_FROM_FIXED.test(callee.name) &&
          all(syntax.children(node, members.has(callee.id, "static") ? 0 : -1));
      }
      default:
        return false;
    }
  }

  /** The one expression that is ever assigned to a variable or field, or 0. */
  onlyValueOf(variable: number): Node {
    const { syntax, members, locations } = this.base;
    if (members.parameterTypes.has(variable)) return 0;
    if (!this.#assigned) {
      const assigned = this.#assigned = new Map<number, Node>();
      const note = (variable: number, value: Node) => {
        const earlier = assigned.get(variable);
        // One initialiser is extracted in each constructor.
        const isOnly = earlier === undefined || earlier !== 0 && locations.of(earlier) === locations.of(value);
        assigned.set(variable, isOnly ? value : 0);
      };
      for (const node of syntax.all(Kind.Declaration)) note(syntax.binding[node], syntax.child(node, 0));
      for (const node of syntax.all(Kind.Assign)) note(syntax.binding[syntax.child(node, 0)], syntax.child(node, 1));
      for (const node of syntax.all(Kind.AssignAdd)) note(syntax.binding[syntax.child(node, 0)], 0);
    }
    return this.#assigned.get(variable) ?? 0;
  }
}
