import { Outline } from "../../jvm/model/outline.ts";
import type { ClassMember, FunctionBody, KotlinFile, PropertyDecl, Statement } from "../syntax/ast.ts";

/**
 * What other files can see of a Kotlin file. Initialisers, default values and expression bodies that give a type are
 * in it. Other bodies are not, unless they may hold a contract or ask for a backing field.
 */
export function kotlinOutline({ annotations, packageName, imports, members }: KotlinFile, text: string): Outline {
  const bodies = new Map<object, string>();
  const leaveOut = (body: FunctionBody | undefined, unlessItSays?: string) => {
    if (body === undefined) return;
    const code = text.slice(body.start, body.end);
    bodies.set(body, unlessItSays !== undefined && code.includes(unlessItSays) ? code : "");
  };
  const visitAccessors = ({ type, getter, setter }: PropertyDecl) => {
    if (type || getter?.returnType || isBlock(getter?.body)) leaveOut(getter?.body, "field");
    leaveOut(setter?.body, "field");
  };
  const visit = (member: ClassMember | Statement) => {
    if (member.kind === "Class") member.members.forEach(visit);
    else if (member.kind === "EnumEntry") member.body?.members.forEach(visit);
    else if (member.kind === "Property") visitAccessors(member);
    else if (member.kind === "Init" || member.kind === "Constructor") leaveOut(member.body);
    else if (member.kind === "Function" && (member.returnType || isBlock(member.body))) {
      leaveOut(member.body, "contract");
    }
  };
  members.forEach(visit);
  return new Outline({ annotations, packageName, imports, members }, bodies);
}

function isBlock(body: FunctionBody | undefined): boolean {
  return body?.kind === "Block" || body?.kind === "DeferredBlock";
}
