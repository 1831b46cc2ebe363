import type { SyntaxProblem } from "../ast.ts";
import { Token, Tokens } from "./tokens.ts";

/** An open block, or the file itself. */
interface Scope {
  readonly brace: number;
  /** The indentation of the brace's line. */
  readonly indent: number;
  /** The first line inside that is indented no deeper than the brace's: where a lost `}` belongs. */
  dedent: number | undefined;
  /** By indentation, the line that follows the latest line so indented: where a lost `{` belongs. */
  readonly lineAfter: Map<number, number>;
  lastIndent: number | undefined;
}

/**
 * Returns the tokens with their braces balanced, guided by indentation, so that a lost brace does not shift the rest of
 * the file into the wrong scope. Added braces are empty tokens, and each change is a problem.
 */
export function repairBraces(text: string, tokens: Tokens, problems: SyntaxProblem[]): Tokens {
  const repair = new BraceRepair(text, tokens, problems);
  repair.plan();
  return repair.apply();
}

class BraceRepair {
  /** The braces to add before a token. */
  private readonly additions = new Map<number, Token[]>();
  /** The closing braces that only end a statement. */
  private readonly strays = new Set<number>();
  private readonly scopes: Scope[] = [scopeAt(-1, -1)];
  /** How many more `{` than `}` are still unexplained. */
  private surplus = 0;

  constructor(private text: string, private tokens: Tokens, private problems: SyntaxProblem[]) {}

  plan(): void {
    const { kinds, breaks, starts, count } = this.tokens;
    for (let index = 0; index < count; index++) {
      this.surplus += kinds[index] === Token.LBrace ? 1 : kinds[index] === Token.RBrace ? -1 : 0;
    }
    let indent = 0;
    let line = 0;
    let strings = 0;
    let index = 0;
    for (; kinds[index] !== Token.End; index++) {
      const kind: Token = kinds[index];
      if (strings === 0) {
        if (breaks[index] === 1 || index === 0) {
          line = index;
          indent = starts[index] - this.text.lastIndexOf("\n", starts[index]) - 1;
          this.startLine(index, indent);
        }
        if (kind === Token.LBrace) this.scopes.push(scopeAt(index, indent));
        else if (kind === Token.RBrace) this.close(index, line, indent);
      }
      strings += kind === Token.StringOpen ? 1 : kind === Token.StringClose ? -1 : 0;
    }
    while (this.scopes.length > 1) this.abandonScope(index);
  }

  apply(): Tokens {
    const { kinds, starts, ends, breaks, links, count } = this.tokens;
    const repaired = new Tokens();
    for (let index = 0; index < count; index++) {
      for (const brace of this.additions.get(index) ?? []) repaired.push(brace, ends[index - 1], ends[index - 1], 0, 0);
      repaired.push(
        this.strays.has(index) ? Token.Semicolon : kinds[index],
        starts[index],
        ends[index],
        breaks[index],
        links[index],
      );
    }
    return repaired;
  }

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  private startLine(index: number, indent: number): void {
    const { scope } = this;
    if (indent <= scope.indent) scope.dedent ??= index;
    if (scope.lastIndent !== undefined) scope.lineAfter.set(scope.lastIndent, index);
    scope.lastIndent = indent;
  }

  private close(index: number, line: number, indent: number): void {
    const startsLine = index === line;
    while (startsLine && this.surplus > 0 && this.closesOuterScope(indent)) this.abandonScope(index);
    const { scope } = this;
    const looksStray = startsLine ? indent > scope.indent : scope.brace < line;
    if (this.scopes.length > 1 && !(looksStray && this.surplus < 0)) {
      this.scopes.pop();
      return;
    }
    this.surplus++;
    const opening = startsLine ? scope.lineAfter.get(indent) : undefined;
    if (opening === undefined || opening === index) {
      this.strays.add(index);
      this.report("This '}' closes nothing", index);
    } else {
      this.add(Token.LBrace, opening);
      this.report("This '}' has no '{'", index);
    }
  }

  /** Whether a `}` so indented lines up with an enclosing block rather than the innermost. */
  private closesOuterScope(indent: number): boolean {
    const { scopes } = this;
    if (this.scope.indent <= indent) return false;
    const nearest = Math.max(1, scopes.length - 8);
    return scopes.slice(nearest, -1).some((scope) => scope.indent === indent);
  }

  private abandonScope(latest: number): void {
    const { brace, dedent } = this.scopes.pop()!;
    this.surplus--;
    this.add(Token.RBrace, dedent ?? latest);
    this.report("This '{' is not closed", brace);
  }

  private add(brace: Token, before: number): void {
    const braces = this.additions.get(before);
    if (braces === undefined) this.additions.set(before, [brace]);
    else braces.push(brace);
  }

  private report(message: string, index: number): void {
    this.problems.push({ message, start: this.tokens.starts[index], end: this.tokens.ends[index] });
  }
}

function scopeAt(brace: number, indent: number): Scope {
  return { brace, indent, dedent: undefined, lineAfter: new Map(), lastIndent: undefined };
}
