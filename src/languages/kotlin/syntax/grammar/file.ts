import type { AnnotationEntry, Import, KotlinFile, Statement } from "../ast.ts";
import { Token } from "../lexer/tokens.ts";
import { skipNonDeclaration } from "./classes.ts";
import type { Cursor } from "./cursor.ts";
import { parseDeclaration, Place } from "./declarations.ts";
import { afterModifiers, isDeclarationKeyword } from "./lookahead.ts";
import { parseAnnotation, parsePrefix } from "./modifiers.ts";
import { parseStatements } from "./statements.ts";

/** Parses a file's header and members, up to the token at `limit`. */
export function parseFile(c: Cursor, limit: number, script: boolean): Omit<KotlinFile, "comments" | "problems"> {
  const annotations: AnnotationEntry[] = [];
  while (c.at(Token.At) && c.peek(1) === Token.File && c.peek(2) === Token.Colon) {
    parseAnnotation(c, annotations, false);
    c.eat(Token.Semicolon);
  }
  const packageName = parsePackage(c);
  const imports: Import[] = [];
  while (c.at(Token.Import) || c.at(Token.Semicolon)) {
    if (!c.eat(Token.Semicolon)) parseImport(c, imports, limit);
  }
  const members = script ? parseStatements(c, limit, Place.Script) : parseDeclarations(c, imports, limit);
  return { annotations, packageName, imports, members };
}

function parsePackage(c: Cursor): string {
  if (c.kinds[afterModifiers(c, c.index, false)] !== Token.Package) return "";
  parsePrefix(c);
  return c.eat(Token.Package) && !c.startsLine(c.index) ? parsePath(c).join(".") : "";
}

function parsePath(c: Cursor): string[] {
  const path = [c.name()];
  while (c.at(Token.Dot) && c.peek(1) !== Token.Star) {
    c.index++;
    if (c.startsLine(c.index) && c.at(Token.Import)) c.expected("a name");
    else path.push(c.name());
  }
  return path;
}

/** A broken import is left out. */
function parseImport(c: Cursor, imports: Import[], limit: number): void {
  const start = c.start();
  const problemCount = c.problems.length;
  c.index++;
  const path = parsePath(c);
  const star = c.eat(Token.Dot) && c.eat(Token.Star);
  const alias = !star && c.eat(Token.As) ? c.name() : undefined;
  if (c.problems.length === problemCount) imports.push({ path, star, alias, start, end: c.end(start) });
  if (!c.startsLine(c.index) && !c.at(Token.Semicolon) && c.peek() < Token.Class) {
    c.unexpected("the end of the import");
    c.skipStatement(limit);
  }
}

function parseDeclarations(c: Cursor, imports: Import[], limit: number): Statement[] {
  const members: Statement[] = [];
  while (c.index < limit) {
    if (c.eat(Token.Semicolon)) continue;
    const first = c.index;
    const prefix = parsePrefix(c);
    if (isDeclarationKeyword(c.peek())) members.push(parseDeclaration(c, prefix, Place.Member));
    else if (c.at(Token.Import)) {
      // One bad line in the header must not cost the imports after it.
      if (members.length > 0) c.unexpected("a declaration");
      parseImport(c, imports, limit);
    } else skipNonDeclaration(c, first, limit);
  }
  return members;
}
