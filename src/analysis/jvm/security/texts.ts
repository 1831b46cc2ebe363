/** What can be read off the code about a value: its constant text, and the expressions that it is made from. */
import type { Constants } from "../constants.ts";
import type { CodeBase } from "../database/code_base.ts";
import { isTypeAccess, Kind } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Fields } from "../fields.ts";

/** Stands in a text for a part that is not constant. */
export const HOLE = "\0";
/** Only a text's start matters, and a concatenation may be very long. */
export const MAX_LENGTH = 200;
const MAX_DEPTH = 12;
const WRAPS_PATTERN = /^(Regex|toRegex|compile|toPattern)$/;

/** Looks through the variables that are assigned only once. */
export class Texts {
  readonly #texts = new Map<Node, string>();

  constructor(
    private readonly base: CodeBase,
    private readonly fields: Fields,
    private readonly constants: Constants,
  ) {}

  /** The start of a string's text, or of a regular expression's, with a `HOLE` for each unknown part. */
  of(expression: Node, depth = 0): string {
    const { syntax } = this.base;
    const node = this.origin(expression);
    const kind = syntax.kind[node];
    if (kind === Kind.StringLiteral || kind === Kind.CharacterLiteral) return syntax.text.get(node) ?? "";
    if (this.#texts.has(node) || depth > MAX_DEPTH) return this.#texts.get(node) ?? HOLE;
    const isJoined = kind === Kind.Add || kind === Kind.StringTemplate;
    const parts = isJoined
      ? syntax.children(node)
      : WRAPS_PATTERN.test(this.nameOf(node))
      ? this.operandsOf(node).slice(0, 1)
      : [];
    if (parts.length === 0) return HOLE;
    const text = parts.map((part) => this.of(part, depth + 1)).join("");
    this.#texts.set(node, text.length > MAX_LENGTH ? text.slice(0, MAX_LENGTH) + HOLE : text);
    return this.#texts.get(node)!;
  }

  /** The expression that gave a value, before it was kept in variables or passed a safe call. */
  origin(expression: Node): Node {
    let node = this.base.syntax.bare(expression);
    for (let steps = 0, earlier; steps < MAX_DEPTH && (earlier = this.#earlier(node)) !== 0; steps++) node = earlier;
    return node;
  }

  /** An expression and all that it is computed from, through variables, receivers and arguments. */
  ancestry(expression: Node): Node[] {
    const { syntax } = this.base;
    const nodes = new Set([syntax.bare(expression)]);
    for (const node of nodes) {
      const sources = [this.#earlier(node), ...this.operandsOf(node)].map((each) => syntax.bare(each));
      if (nodes.size < MAX_LENGTH) sources.forEach((each) => each !== 0 && nodes.add(each));
    }
    return [...nodes];
  }

  /** The name of what an expression calls or reads, bound or not. */
  nameOf(node: Node): string {
    const { syntax, members, unbound } = this.base;
    const bound = syntax.binding[node];
    switch (syntax.kind[node]) {
      case Kind.Call:
      case Kind.New:
        return members.callable(bound)?.name.replace(/\$default$/, "") ?? unbound.callAt(node)?.name ?? "";
      case Kind.Error:
        return unbound.nameAt(node)?.name ?? "";
      default:
        return members.fields.get(bound)?.name ?? "";
    }
  }

  /** The receiver, if there is one, and then the arguments or parts. */
  operandsOf(node: Node): Node[] {
    const { syntax } = this.base;
    const kind = syntax.kind[node];
    const hasOperands = kind === Kind.Call || kind === Kind.New || kind === Kind.Error || kind === Kind.Add ||
      kind === Kind.StringTemplate || kind === Kind.ArrayInit;
    return hasOperands ? syntax.children(node, -1).filter((child) => !isTypeAccess(syntax.kind[child])) : [];
  }

  #earlier(node: Node): Node {
    const { syntax, members } = this.base;
    const last = (parent: Node) => syntax.children(parent).at(-1) ?? 0;
    switch (syntax.kind[node]) {
      case Kind.Variable:
        return syntax.bare(this.constants.onlyValueOf(syntax.binding[node]));
      case Kind.Call: {
        const callee = members.callable(syntax.binding[node]);
        const field = callee && this.fields.accessedBy(callee);
        return field ? syntax.bare(this.constants.onlyValueOf(field.id)) : 0;
      }
      case Kind.ArrayCreation:
        return syntax.child(node, -2);
      case Kind.StatementExpression: {
        // `a?.b` is a block that ends by choosing between null and `a.b`.
        const choice = last(last(syntax.child(node, 0)));
        const [ifNull, otherwise] = syntax.children(choice).map((branch) => last(syntax.child(branch, 1)));
        return syntax.kind[choice] === Kind.When && syntax.kind[ifNull] === Kind.NullLiteral
          ? syntax.bare(otherwise ?? 0)
          : 0;
      }
      default:
        return 0;
    }
  }
}
