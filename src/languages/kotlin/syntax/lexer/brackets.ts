import { Token, type Tokens, UNMATCHED } from "./tokens.ts";

/**
 * Links each opening bracket to its partner, and returns whether the braces balance. Parentheses and square brackets
 * pair only within one pair of braces, so what happens in a block never depends on the text around it.
 */
export function linkBrackets({ kinds, links, count }: Tokens): boolean {
  const open: number[] = [];
  let balanced = true;
  for (let index = 0; index < count; index++) {
    const kind: Token = kinds[index];
    if (kind > Token.StringClose || kind < Token.LParen) continue;
    if (kind < Token.RParen) {
      links[index] = UNMATCHED;
      open.push(index);
      continue;
    }
    const opener = kind - (Token.RParen - Token.LParen);
    let top = open.length - 1;
    if (kind >= Token.RBrace) {
      while (top >= 0 && kinds[open[top]] < Token.LBrace) top--;
    } else if (top > 0 && kinds[open[top]] !== opener && kinds[open[top]] < Token.LBrace) {
      top--; // `f(a[0)` lacks only the inner closer.
    }
    if (top >= 0 && kinds[open[top]] === opener) {
      links[open[top]] = index;
      while (open.length > top) open.pop();
    } else if (kind === Token.RBrace) {
      balanced = false;
      open.length = 0;
    }
  }
  return balanced && open.every((index) => kinds[index] < Token.LBrace);
}
