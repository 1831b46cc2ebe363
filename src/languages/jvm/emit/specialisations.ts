/** Members of parameterised types. For the most part, only those that are called or overridden are written. */
import type { Id } from "../generated/tags.ts";
import type { JavaClassType, JavaType } from "../model/java_types.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME } from "../model/symbols.ts";
import { argumentsOf, isRaw, substituteArgument } from "../view/java_types.ts";
import type { JvmMethod } from "../view/members.ts";
import type { Entities } from "./entities.ts";
import { callableKey, type Shape } from "./member_keys.ts";
import { emitCallableRows } from "./members.ts";

/** Whole instantiations of larger classes would swell the database of code that is rich in generics. */
const SMALL_CLASS_MEMBERS = 8;

/** The label of `method` in an instantiation of its class, with its rows. */
export function specialisedCallable(e: Entities, method: JvmMethod, type: JavaClassType): Id<"callable"> {
  const source = e.callable(method);
  const owner = e.types.classEntry(type);
  const keyOf = (member: JvmMethod) => callableKey(e, member, owner.label, shapeIn(e, member, type));
  let label: Id<"callable"> = keyOf(method).intern();
  // `f(T)` and `f(String)` meet in `C<String>`, where each must keep its own source declaration.
  if (overloadsOf(e, method, type.symbol).some((other) => keyOf(other).intern() === label)) {
    label = keyOf(method).text(";of;").label(source).intern();
  }
  if (e.trap.firstVisit(label)) {
    emitCallableRows(e, method, { label, source, owner, shape: shapeIn(e, method, type) }, e.classFile(type.symbol));
  }
  return label;
}

/**
 * CodeQL's library finds overrides by comparing signatures along the chain of parameterised supertypes. So each of
 * these gets its members that have the name and arity of a method being declared.
 */
export function specialiseOverridden(e: Entities, { owner, name, parameters, isStatic }: JvmMethod): void {
  if (isStatic || name === CONSTRUCTOR_NAME) return;
  for (const supertype of e.genericAncestors.get(owner) ?? []) {
    for (const inherited of e.view.virtualMethodsOf(supertype.symbol, name)) {
      if (inherited.parameters.length === parameters.length) e.memberOf(supertype, inherited);
    }
  }
}

/** Writes all that others can use of an instantiation, as CodeQL does, if its class is a small one in Kotlin source. */
export function specialiseSmallClass(e: Entities, type: JavaClassType): void {
  const { symbol } = type;
  if (!symbol.unit.isSource || symbol.unit.language !== "kotlin" || symbol.members.length > SMALL_CLASS_MEMBERS) return;
  if (isRaw(type)) return;
  for (const member of e.view.membersOf(symbol)) {
    if (member.kind !== "method" || member.isStatic || member.origin.role === "defaults") continue;
    if (member.modifiers[0] !== "private") e.memberOf(type, member);
  }
}

function overloadsOf(e: Entities, method: JvmMethod, owner: ClassSymbol): JvmMethod[] {
  const { symbol } = method.origin;
  if (!symbol || method.parameters.length === 0) return [];
  const rivals = symbol.property
    ? owner.properties(symbol.property.name).flatMap(({ getter, setter }) =>
      (symbol.parameters[0] ? setter : getter) ?? []
    )
    : symbol.name === CONSTRUCTOR_NAME
    ? owner.constructors
    : owner.functions(symbol.name);
  return rivals.filter((rival) => rival !== symbol).map((rival) => e.view.methodOf(rival))
    .filter((rival) => rival.parameters.length === method.parameters.length && !rival.isStatic);
}

/** For a wildcard, a parameter takes its lower bound, or `Void` where nothing fits; a result, its upper bound. */
function shapeIn(e: Entities, { parameters, returnType }: JvmMethod, owner: JavaClassType): Shape {
  const { types } = e.view;
  const substitution = isRaw(owner) ? undefined : argumentsOf(owner);
  const specialised = (type: JavaType, relation: "extends" | "super", otherwise: string): JavaType => {
    const result = substitution ? substituteArgument(type, substitution) : types.erase(type);
    if (result.kind !== "wildcard") return result;
    return result.relation === relation && result.bound ? result.bound : types.named(otherwise);
  };
  return {
    parameters: parameters.map(({ type }) => specialised(type, "super", "java/lang/Void")),
    returnType: specialised(returnType, "extends", "java/lang/Object"),
  };
}
