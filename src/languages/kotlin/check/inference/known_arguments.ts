import { ancestors } from "../../../jvm/model/hierarchy.ts";
import { allTypeParameters } from "../../../jvm/model/substitution.ts";
import type { TypeParameterSymbol } from "../../../jvm/model/symbols.ts";
import { classType, type Type, type TypeArgument } from "../../../jvm/model/types.ts";
import { classTypesOf } from "./lattice.ts";
import { isOpen, resolved } from "./type_variable.ts";

/** A `Collection<String>` that is a `List` or a `List<*>` is a `List<String>`. */
export function withKnownArguments(type: Type, subject: Type): Type {
  if (type.kind !== "class" || !type.args.some(({ kind }) => kind === "star")) return type;
  const known = new Map<TypeParameterSymbol, TypeArgument>();
  for (const part of classTypesOf(resolved(subject))) {
    ancestors(type.symbol).get(part.symbol)?.args.forEach((argument, i) => {
      if (argument.kind === "parameter" && part.args[i] && !isOpen(part.args[i])) {
        known.set(argument.symbol, part.args[i]);
      }
    });
  }
  const parameters = allTypeParameters(type.symbol);
  const args = type.args.map((argument, i) => argument.kind === "star" && known.get(parameters[i]) || argument);
  return classType(type.symbol, args, type.nullability, type.flags);
}
