/** The fields and methods of a source class, with the modifiers that Java implies. */
import type { FieldDescription, MethodDescription } from "../java/description.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, Flag, type Modality, type Visibility } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { declaredType, describeAnnotations, elementValue } from "./annotations.ts";
import { constantAs } from "./constants.ts";
import { lazy } from "./lazy.ts";
import type { Scope } from "./scope.ts";
import type { ClassSyntax, DeclarationSyntax, FieldSyntax, MethodSyntax } from "./syntax/tree.ts";

/** The class that a member stands in. */
export interface MemberHost {
  readonly syntax: ClassSyntax;
  readonly symbol: ClassSymbol;
  /** The scope of its body. */
  readonly scope: Scope;
}

const FLAGS: ReadonlyMap<string, Flag> = new Map([
  ["static", Flag.Static],
  ["native", Flag.External],
  ["synchronized", Flag.Synchronized],
  ["transient", Flag.Transient],
  ["volatile", Flag.Volatile],
]);

/** Whether it is an interface, which an annotation class is too. */
export function isInterface(syntax: ClassSyntax | undefined): boolean {
  return syntax?.keyword === "interface" || syntax?.keyword === "annotation";
}

/** The visibility that a declaration has in a class, or at the top of a file. */
export function visibilityOf({ name, modifiers }: DeclarationSyntax, owner: ClassSyntax | undefined): Visibility {
  const written = (["public", "protected", "private"] as const).find((keyword) => modifiers.includes(keyword));
  if (written) return written;
  return isInterface(owner) ? "public" : owner?.keyword === "enum" && name === CONSTRUCTOR_NAME ? "private" : "package";
}

function flagsOf({ modifiers }: DeclarationSyntax): number {
  return modifiers.reduce((flags, keyword) => flags | (FLAGS.get(keyword) ?? 0), 0);
}

/** Describes a field. Its names are resolved when they are asked for. */
export function describeField(field: FieldSyntax, { syntax, scope }: MemberHost, flags = Flag.None): FieldDescription {
  const isFinal = isInterface(syntax) || field.modifiers.includes("final");
  const type = lazy(() => declaredType(field.type, field.annotations, scope), { kind: "error" });
  const constant = lazy(() => field.initializer && constantAs(type(), field.initializer, scope), undefined);
  return {
    name: field.name,
    visibility: visibilityOf(field, syntax),
    flags: flags | flagsOf(field) | (isInterface(syntax) ? Flag.Static : 0) | (isFinal ? 0 : Flag.Mutable),
    span: field.span,
    get annotations() {
      return describeAnnotations(field.annotations, scope, "FIELD");
    },
    get type() {
      return type();
    },
    get constant() {
      return isFinal ? constant() : undefined;
    },
  };
}

/** Describes an enum's entry as the field that it is. */
export function describeEntry({ name, annotations, span }: DeclarationSyntax, host: MemberHost): FieldDescription {
  return {
    name,
    visibility: "public",
    flags: Flag.Static | Flag.EnumEntry,
    span,
    type: { kind: "class", id: host.symbol.id, args: NONE },
    get annotations() {
      return describeAnnotations(annotations, host.scope, "FIELD");
    },
  };
}

/** Describes a method or a constructor. Its names are resolved when they are asked for. */
export function describeMethod(method: MethodSyntax, host: MemberHost, flags = Flag.None): MethodDescription {
  const { name, annotations, annotationDefault } = method;
  const scope = host.scope.withVariables(method.typeParameters);
  const isConstructor = name === CONSTRUCTOR_NAME;
  return {
    name,
    visibility: visibilityOf(method, host.syntax),
    modality: isConstructor ? "final" : modalityOf(method, host.syntax),
    flags: flags | flagsOf(method),
    isVarargs: method.parameters.at(-1)?.isVarargs ?? false,
    span: method.span,
    get annotations() {
      return describeAnnotations(annotations, host.scope, isConstructor ? undefined : "METHOD");
    },
    get typeParameters() {
      return scope.typeParameters(method.typeParameters);
    },
    get parameters() {
      return method.parameters.map(({ name, type, annotations, span }) => ({
        name,
        type: declaredType(type, annotations, scope),
        annotations: describeAnnotations(annotations, scope, "PARAMETER"),
        span,
      }));
    },
    get returnType() {
      return declaredType(method.returnType, annotations, scope);
    },
    get throws() {
      return method.throws.map((type) => scope.type(type));
    },
    get annotationDefault() {
      return annotationDefault && elementValue(host.symbol, name, annotationDefault, scope);
    },
  };
}

function modalityOf({ modifiers }: MethodSyntax, owner: ClassSyntax): Modality {
  const hasBody = modifiers.some((keyword) => keyword === "default" || keyword === "static" || keyword === "private");
  if (modifiers.includes("abstract") || isInterface(owner) && !hasBody) return "abstract";
  return modifiers.includes("final") ? "final" : "open";
}
