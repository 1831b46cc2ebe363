/** The members that javac adds to a class, written out as syntax. An enum's `values` and `valueOf` are the model's. */
import { CONSTRUCTOR_NAME, type SourceSpan } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import type { MemberHost } from "./members.ts";
import { VOID } from "./syntax/class_reader.ts";
import type { ClassSyntax, FieldSyntax, MethodSyntax, ParameterSyntax, TypeSyntax } from "./syntax/tree.ts";

/** The fields that hold a record's components. */
export function implicitFields({ components }: ClassSyntax): FieldSyntax[] {
  return components.map((component) => ({ ...component, modifiers: ["private", "final"], initializer: undefined }));
}

/** The constructor of a class that has none, and what a record does not declare itself. */
export function implicitMethods({ syntax, symbol }: MemberHost): MethodSyntax[] {
  const { keyword, methods, components, span } = syntax;
  const modifiers = keyword === "enum" ? NONE : [symbol.visibility];
  const constructor = method(CONSTRUCTOR_NAME, modifiers, components, VOID, span);
  if (keyword === "class" || keyword === "enum") {
    return methods.some(({ name }) => name === CONSTRUCTOR_NAME) ? [] : [constructor];
  }
  if (keyword !== "record") return [];
  const declared = new Set(methods.map(erasure));
  const accessors = components.map(({ name, type, annotations, span }) => {
    return { ...method(name, ["public"], NONE, type, span), annotations };
  });
  return [constructor, ...objectMethods(span), ...accessors].filter((implicit) => !declared.has(erasure(implicit)));
}

function objectMethods(span: SourceSpan): MethodSyntax[] {
  const modifiers = ["public", "final"];
  const javaLang = (name: string): TypeSyntax => {
    return { kind: "named", path: ["java", "lang", name], args: [NONE, NONE, NONE], annotations: NONE, span };
  };
  const other = { name: "o", modifiers: NONE, annotations: NONE, type: javaLang("Object"), isVarargs: false, span };
  return [
    method("toString", modifiers, NONE, javaLang("String"), span),
    method("hashCode", modifiers, NONE, { kind: "primitive", name: "int", annotations: NONE }, span),
    method("equals", modifiers, [other], { kind: "primitive", name: "boolean", annotations: NONE }, span),
  ];
}

function method(
  name: string,
  modifiers: readonly string[],
  parameters: readonly ParameterSyntax[],
  returnType: TypeSyntax,
  span: SourceSpan,
): MethodSyntax {
  const rest = { annotations: NONE, typeParameters: NONE, throws: NONE, annotationDefault: undefined };
  return { name, modifiers, parameters, returnType, span, ...rest };
}

/** The name and the parameters' simple type names: enough to tell a record's own members from their overloads. */
function erasure({ name, parameters }: MethodSyntax): string {
  return `${name}(${parameters.map(({ type }) => simpleName(type))})`;
}

function simpleName(type: TypeSyntax): string {
  if (type.kind === "array") return `${simpleName(type.component)}[]`;
  return type.kind === "named" ? type.path[type.path.length - 1] : type.kind === "primitive" ? type.name : "";
}
