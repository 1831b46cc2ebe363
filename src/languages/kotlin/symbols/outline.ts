import { Outline } from "../../jvm/model/outline.ts";
import type { SourceSpan } from "../../jvm/model/symbols.ts";
import { type ClassMember, type Import, type KotlinFile, Modifier, type Statement } from "../syntax/ast.ts";

/**
 * What other files can see of a Kotlin file's declarations, but for the types that are inferred. Constants and default
 * values are in it. Bodies and initialisers are not, unless they may hold a contract or ask for a backing field.
 */
export function kotlinOutline({ annotations, packageName, members }: KotlinFile, text: string): Outline {
  const bodies = new Map<SourceSpan, string>();
  const leaveOut = (body: SourceSpan | undefined, unlessItSays?: string) => {
    if (body === undefined) return;
    const code = unlessItSays === undefined ? "" : text.slice(body.start, body.end);
    bodies.set(body, unlessItSays !== undefined && code.includes(unlessItSays) ? code : "");
  };
  const visit = (member: ClassMember | Statement) => {
    if (member.kind === "Class") member.members.forEach(visit);
    else if (member.kind === "EnumEntry") member.body?.members.forEach(visit);
    else if (member.kind === "Init" || member.kind === "Constructor") leaveOut(member.body);
    else if (member.kind === "Function") leaveOut(member.body, "contract");
    else if (member.kind === "Property") {
      if (!(member.modifiers & Modifier.Const)) leaveOut(member.initializer);
      leaveOut(member.delegate);
      leaveOut(member.getter?.body, "field");
      leaveOut(member.setter?.body, "field");
    }
  };
  members.forEach(visit);
  return new Outline({ annotations, packageName, members }, bodies);
}

/** The outline as text, with the imports that can decide what a name in it means. */
export function kotlinOutlineText(file: KotlinFile, text: string): string {
  const outline = kotlinOutline(file, text).text;
  const isMentioned = (name = "") => outline.includes(JSON.stringify(name).slice(1, -1));
  // The file of an `actual` takes over these default values, with the operators that they use without naming them.
  const lendsCode = file.members.some((member) => "modifiers" in member && member.modifiers & Modifier.Expect);
  const imports = file.imports.filter(({ star, alias, path }) =>
    star || lendsCode || isMentioned(path.at(-1)) || alias !== undefined && isMentioned(alias)
  );
  return outline + importsText(imports);
}

export function importsText(imports: readonly Import[]): string {
  return JSON.stringify(imports.map(({ path, star, alias }) => [path, star, alias]));
}
