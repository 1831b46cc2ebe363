/**
 * Splits a Groovy or Kotlin build script into statements, which is all the syntax that we need to recognise the usual
 * idioms. A script is a program, and we never run it: both arms of an `if` count, and what is computed stays unknown.
 */

/** A statement, or the head of a block, on one line. Every string is in double quotes and holds none. */
export interface Statement {
  readonly text: string;
  /** The heads of the blocks around it, outermost first. */
  readonly blocks: readonly string[];
}

/** No statement that we recognise is longer or deeper, and patterns stay quick on those that are left. */
const MAX_STATEMENT_LENGTH = 20_000;
const MAX_DEPTH = 32;

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\.|\$\{(?:"[^"\n]*"|[^{}"\n])*\}|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\s+|\w+|[^]/g;

/** The statements of a script, in order. */
export function parseScript(source: string): Statement[] {
  const statements: Statement[] = [];
  const open: { head: string; brackets: number }[] = [];
  let text = "", brackets = 0, isLineEnded = false;
  const end = () => {
    const statement = text.trim();
    if (statement !== "" && statement.length <= MAX_STATEMENT_LENGTH && open.length <= MAX_DEPTH) {
      statements.push({ text: statement, blocks: open.map(({ head }) => head) });
    }
    text = "";
    return statement;
  };

  for (const [token] of source.matchAll(TOKEN)) {
    if (/^(\s|\/[/*])/.test(token)) {
      isLineEnded ||= token.includes("\n");
      if (!/[ ([]/.test(text.slice(-1))) text += " ";
      continue;
    }
    if (".)]".includes(token)) text = text.trimEnd();
    else if (isLineEnded && brackets === 0 && token !== "{" && !/[,=+.] $/.test(text.slice(-2))) end();
    isLineEnded = false;

    if (token === "{") {
      open.push({ head: end(), brackets });
      brackets = 0;
    } else if (token === "}") {
      end();
      brackets = open.pop()?.brackets ?? 0;
    } else if (token === ";") end();
    else {
      if ("([".includes(token)) brackets++;
      if (")]".includes(token) && brackets > 0) brackets--;
      text += `"'`.includes(token[0]) ? `"${token.replace(/^["']+|["']$|"""$/g, "").replace(/["\n]/g, "'")}"` : token;
    }
  }
  end();
  return statements;
}

/** Splits at a separator that is outside strings and brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"]*"|[^]/g)) {
    if ("([".includes(token)) depth++;
    if (")]".includes(token)) depth--;
    if (token === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}

/** The contents of the strings in a statement. */
export function stringsIn(text: string): string[] {
  return Array.from(text.matchAll(/"([^"]*)"/g), ([, content]) => content);
}
