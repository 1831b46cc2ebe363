import { PRIMITIVE_BY_ARRAY_ID } from "../model/mapped_types.ts";
import { plainFunction, plainParameter } from "../model/plain_symbols.ts";
import type { ClassFinder } from "../model/provider.ts";
import { ownType } from "../model/substitution.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, Flag, type FunctionSymbol, ParameterFlag } from "../model/symbols.ts";
import { argumentType, classType, projection, type Type } from "../model/types.ts";

/** The constructor that Kotlin gives a Java annotation. `value` comes first, and is a `vararg` if it is an array. */
export function annotationConstructor(
  owner: ClassSymbol,
  methods: readonly FunctionSymbol[],
  classes: ClassFinder,
): FunctionSymbol {
  const elements = methods.filter(({ flags }) => !(flags & Flag.Static));
  elements.sort((a, b) => Number(b.name === "value") - Number(a.name === "value"));
  const parameters = elements.map(({ name, returnType, annotationDefault, span }) => {
    let type = elementType(returnType, classes);
    const varargElement = name === "value" ? componentOf(type, classes) : undefined;
    if (varargElement && type.kind === "class" && type.args.length > 0) {
      type = classType(type.symbol, [projection("out", varargElement)]);
    }
    const flags = (varargElement ? ParameterFlag.Vararg : 0) | (annotationDefault ? ParameterFlag.HasDefault : 0);
    return plainParameter(name, type, { flags, varargElement, span });
  });
  return plainFunction(owner, CONSTRUCTOR_NAME, ownType(owner), { flags: Flag.Primary | Flag.Synthesized, parameters });
}

/** An element is never null, and a `Class` in it is a `KClass`. */
function elementType(type: Type, classes: ClassFinder): Type {
  if (type.kind !== "class") return type;
  if (type.symbol.id === "java/lang/Class") return classType(classes.classNamed("kotlin/reflect/KClass"), type.args);
  const component = type.symbol.id === "kotlin/Array" ? argumentType(type.args[0]) : undefined;
  return classType(type.symbol, component ? [elementType(component, classes)] : type.args);
}

function componentOf(type: Type, classes: ClassFinder): Type | undefined {
  if (type.kind !== "class") return undefined;
  if (type.symbol.id === "kotlin/Array") return argumentType(type.args[0]);
  const primitive = PRIMITIVE_BY_ARRAY_ID.get(type.symbol.id);
  return primitive && classType(classes.classNamed(primitive.kotlinId));
}
