/** Symbols in a Kotlin-like notation. Printing a declaration reads all of it. */
import type { Annotated, Annotation, AnnotationValue } from "../../../../src/languages/jvm/model/annotations.ts";
import type { Condition, Effect } from "../../../../src/languages/jvm/model/contracts.ts";
import type { JavaTypeArgument } from "../../../../src/languages/jvm/model/java_types.ts";
import {
  type Callable,
  type ClassSymbol,
  type Declaration,
  Flag,
  ParameterFlag,
  type ParameterSymbol,
} from "../../../../src/languages/jvm/model/symbols.ts";
import { CONTEXT_COUNT_SHIFT, type TypeArgument, TypeFlag } from "../../../../src/languages/jvm/model/types.ts";

const MODIFIERS = Object.entries({
  "not-loaded": Flag.NotLoaded,
  synthesized: Flag.Synthesized,
  forwarding: Flag.Forwarding,
  expect: Flag.Expect,
  static: Flag.Static,
  inner: Flag.Inner,
  companion: Flag.Companion,
  data: Flag.Data,
  value: Flag.Value,
  fun: Flag.FunInterface,
  record: Flag.Record,
  suspend: Flag.Suspend,
  inline: Flag.Inline,
  operator: Flag.Operator,
  infix: Flag.Infix,
  tailrec: Flag.Tailrec,
  external: Flag.External,
  const: Flag.Const,
  lateinit: Flag.Lateinit,
  delegated: Flag.Delegated,
  entry: Flag.EnumEntry,
  synchronized: Flag.Synchronized,
  volatile: Flag.Volatile,
  transient: Flag.Transient,
});

const TYPE_MARKS = Object.entries({
  flexible: TypeFlag.Flexible,
  raw: TypeFlag.Raw,
  boxed: TypeFlag.Boxed,
  extension: TypeFlag.ExtensionFunction,
  wildcard: TypeFlag.JvmWildcard,
  suppress: TypeFlag.JvmSuppressWildcards,
  keep: TypeFlag.JvmKeepWildcards,
  noInfer: TypeFlag.NoInfer,
  exact: TypeFlag.Exact,
});

const PARAMETER_MODIFIERS = Object.entries({
  noinline: ParameterFlag.Noinline,
  crossinline: ParameterFlag.Crossinline,
});

function words(flags: number, table: readonly [string, number][]): string {
  return table.filter(([, flag]) => flags & flag).map(([word]) => `${word} `).join("");
}

function listed<T>(items: readonly T[], text: (item: T) => string, open = "", close = ""): string {
  return items.length === 0 ? "" : open + items.map((item) => text(item)).join(", ") + close;
}

function className({ id }: ClassSymbol): string {
  return id.slice(id.lastIndexOf("/") + 1);
}

export function typeText(type: TypeArgument): string {
  if (type.kind === "star") return "*";
  if (type.kind === "projection") return `${type.variance} ${typeText(type.type)}`;
  if (type.kind === "unknown" || type.kind === "intersection") return `<${type.kind}>`;
  const contexts = type.flags >> CONTEXT_COUNT_SHIFT;
  const name = type.kind === "class"
    ? className(type.symbol) + listed(type.args, typeText, "<", ">")
    : type.symbol.name;
  const nullability = ["", "?", "!", " & Any"][type.nullability];
  return (contexts ? `context(${contexts}) ` : "") + words(type.flags, TYPE_MARKS) + name + nullability;
}

export function javaTypeText(type: JavaTypeArgument): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "class":
      return type.symbol.id + listed(type.args, javaTypeText, "<", ">");
    case "array":
      return `${javaTypeText(type.component)}[]`;
    case "variable":
      return type.symbol.name;
    case "wildcard":
      return type.bound ? `? ${type.relation} ${javaTypeText(type.bound)}` : "?";
    case "error":
      return "<unknown>";
  }
}

export function valueText(value: AnnotationValue): string {
  switch (value.kind) {
    case "enum":
      return `${className(value.symbol)}.${value.entry}`;
    case "class":
      return `${typeText(value.type)}::class`;
    case "annotation":
      return annotationText(value.annotation);
    case "array":
      return `[${listed(value.elements, valueText)}]`;
    case "unknown":
      return "<unknown>";
    case "string":
      return JSON.stringify(value.value);
    case "char":
      return `'${value.value}'`;
    default:
      return `${value.value}${value.kind === "long" ? "L" : value.kind === "float" ? "f" : ""}`;
  }
}

function annotationText({ symbol, values }: Annotation, target = ""): string {
  return `@${target}${className(symbol)}${listed([...values], ([name, v]) => `${name} = ${valueText(v)}`, "(", ")")}`;
}

function annotationsText({ annotations }: Annotated, target = ""): string {
  return annotations.map((annotation) => `${annotationText(annotation, target)} `).join("");
}

function parameterText(parameter: ParameterSymbol): string {
  const { name, flags, type, varargElement } = parameter;
  return annotationsText(parameter) + words(flags, PARAMETER_MODIFIERS) + (varargElement ? "vararg " : "") +
    `${name}: ${typeText(varargElement ?? type)}` + (flags & ParameterFlag.HasDefault ? " = …" : "");
}

function conditionText(condition: Condition): string {
  if ("operands" in condition) return `(${condition.operands.map(conditionText).join(` ${condition.kind} `)})`;
  const test = condition.kind === "is" ? typeText(condition.type) : condition.kind;
  return `${condition.parameter === "this" ? "this" : condition.parameter.name} is ${
    condition.negated ? "not " : ""
  }${test}`;
}

function effectText(effect: Effect): string {
  if (effect.kind === "callsInPlace") return `calls ${effect.parameter.name}`;
  return `returns ${effect.value} implies ${conditionText(effect.implies)}`;
}

function typeParametersText({ typeParameters }: Declaration): string {
  return listed(
    typeParameters,
    ({ name, variance, reified, bounds }) =>
      (reified ? "reified " : "") + (variance ? `${variance} ` : "") + name + listed(bounds, typeText, " : "),
    "<",
    ">",
  );
}

function calleeText(callable: Callable): string {
  const { receiver, name } = callable, parameters = typeParametersText(callable);
  return (parameters && `${parameters} `) +
    (receiver ? `${annotationsText(receiver)}${typeText(receiver.type)}.` : "") + name;
}

/** One line. `public` and `final` go without saying. */
export function declarationText(declaration: Declaration): string {
  const modality = declaration.kind === "alias" ? "final" : declaration.modality;
  const head = annotationsText(declaration) +
    ("contexts" in declaration ? listed(declaration.contexts, parameterText, "context(", ") ") : "") +
    (declaration.visibility === "public" ? "" : `${declaration.visibility} `) +
    (modality === "final" ? "" : `${modality} `) + words(declaration.flags, MODIFIERS);
  switch (declaration.kind) {
    case "class":
      return `${head}${declaration.classKind} ${declaration.name}${typeParametersText(declaration)}` +
        listed(declaration.supertypes, typeText, " : ") + listed(declaration.sealedSubclasses, className, " permits ");
    case "alias":
      return `${head}typealias ${declaration.name}${typeParametersText(declaration)} = ${
        typeText(declaration.expansion)
      }`;
    case "function": {
      const { parameters, returnType, javaThrows, contract, annotationDefault } = declaration;
      return `${head}fun ${calleeText(declaration)}(${listed(parameters, parameterText)}): ${typeText(returnType)}` +
        listed(javaThrows, javaTypeText, " throws ") + listed(contract, effectText, " contract { ", " }") +
        (annotationDefault ? ` default ${valueText(annotationDefault)}` : "");
    }
    case "property": {
      const { flags, type, constant, field, getter, setter } = declaration;
      return (field === declaration ? "" : annotationsText(field, "field:")) +
        (getter ? annotationsText(getter, "get:") : "") + (setter ? annotationsText(setter, "set:") : "") +
        `${head}${flags & Flag.Mutable ? "var" : "val"} ${calleeText(declaration)}: ${typeText(type)}` +
        (constant ? ` = ${valueText(constant)}` : "");
    }
  }
}

/** The declaration and all inside it: constructors, members, accessors and nested classes. */
export function* withContents(declaration: Declaration): Generator<Declaration> {
  yield declaration;
  if (declaration.kind === "property") yield* [declaration.getter ?? [], declaration.setter ?? []].flat();
  if (declaration.kind !== "class") return;
  for (const member of [...declaration.constructors, ...declaration.members]) yield* withContents(member);
}
