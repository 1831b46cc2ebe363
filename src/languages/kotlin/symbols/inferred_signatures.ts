import type { Declaration, SourceSpan } from "../../jvm/model/symbols.ts";
import type { TypeArgument } from "../../jvm/model/types.ts";
import { isLocalClass } from "../../jvm/view/names.ts";
import { importsText } from "./outline.ts";
import { SourceFunction } from "./source_function.ts";
import { SourceProperty } from "./source_property.ts";
import type { SourceUnit } from "./source_unit.ts";

/** The types that a file's declarations take from their code, as text. With its outline, it is all that others can see. */
export function inferredSignatures(unit: SourceUnit): string {
  const types: string[] = [], code: (SourceSpan | undefined)[] = [];
  let showsLocalClass = false;

  const describe = (type: TypeArgument, isPrivate: boolean): string => {
    if (type.kind === "star") return "*";
    if (type.kind === "projection") return `${type.variance} ${describe(type.type, isPrivate)}`;
    const parts = type.kind === "class" ? type.args : type.kind === "intersection" ? type.parts : [];
    const rest = `${type.nullability} ${type.flags}<${parts.map((part) => describe(part, isPrivate))}>`;
    if (type.kind === "parameter") return `${type.symbol.name} of ${type.symbol.owner.name} ${rest}`;
    if (type.kind !== "class") return `${type.kind} ${rest}`;
    const { id, unit: home } = type.symbol, isLocal = isLocalClass(type.symbol);
    if (isLocal && isPrivate) return `local ${rest}`;
    showsLocalClass ||= isLocal;
    return `${id}${home.isSource ? ` in ${home.path}` : ""} ${rest}`;
  };
  const visit = (declaration: Declaration) => {
    if (declaration.kind === "class") declaration.members.forEach(visit);
    else if (declaration instanceof SourceFunction && !declaration.syntax.returnType) {
      const { body } = declaration.syntax, isExpression = body?.kind !== "Block" && body?.kind !== "DeferredBlock";
      types.push(isExpression ? describe(declaration.returnType, declaration.visibility === "private") : "");
      if (isExpression) code.push(body);
    } else if (declaration instanceof SourceProperty && !declaration.syntax.type && !declaration.parameter) {
      const { initializer, delegate, getter } = declaration.syntax;
      types.push(describe(declaration.type, declaration.visibility === "private"));
      code.push(initializer, delegate, getter?.body);
    }
  };
  unit.declarations.forEach(visit);
  if (!showsLocalClass) return types.join(";");
  // Other files can then use its members, and those of any class that they lead to.
  const texts = code.map((span) => span && unit.text.slice(span.start, span.end));
  return JSON.stringify([types, texts, importsText(unit.syntax.imports)]);
}
