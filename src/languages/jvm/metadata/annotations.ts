/** Annotations and constants that stand in the metadata itself: those of types, and all those of built-ins. */
import { resolveAnnotations } from "../java/annotations.ts";
import type { AnnotationDescription, TypeDescription, ValueDescription } from "../java/description.ts";
import type { Annotation, Constant } from "../model/annotations.ts";
import type { ClassFinder } from "../model/provider.ts";
import { CONTEXT_COUNT_SHIFT, NONE, TypeFlag } from "../model/types.ts";
import type { Names } from "./names.ts";
import type { Message } from "./protobuf.ts";
import { CommonField } from "./schema.ts";

const enum AnnotationField {
  Class = 1,
  Arguments = 2,
}

const enum ArgumentField {
  Name = 1,
  Value = 2,
}

const enum ValueField {
  Kind = 1,
  Integer = 2,
  Float = 3,
  Double = 4,
  String = 5,
  Class = 6,
  EnumEntry = 7,
  Annotation = 8,
  Elements = 9,
  Dimensions = 11,
}

const VALUE_KINDS = [
  ...["byte", "char", "short", "int", "long", "float", "double", "boolean", "string"] as const,
  ...["class", "enum", "annotation", "array"] as const,
];
const MAX_DEPTH = 64;

/** The annotations in a field, or in the one that built-ins use instead. */
export function annotationsIn(
  holder: Message,
  field: number,
  names: Names,
  classes: ClassFinder,
): readonly Annotation[] {
  return resolveAnnotations(messagesIn(holder, field).map((message) => describe(message, names, 0)), classes);
}

const FLAG_BY_ANNOTATION = new Map([
  ["kotlin/ExtensionFunctionType", TypeFlag.ExtensionFunction],
  ["kotlin/internal/NoInfer", TypeFlag.NoInfer],
  ["kotlin/internal/Exact", TypeFlag.Exact],
  ["kotlin/jvm/JvmWildcard", TypeFlag.JvmWildcard],
]);

/** What a type's annotations mean to the model. */
export function typeFlagsIn(type: Message, names: Names): number {
  let flags = 0;
  for (const message of messagesIn(type, CommonField.TypeAnnotations)) {
    const id = names.classId(message.int(AnnotationField.Class)) ?? "";
    const argument = message.message(AnnotationField.Arguments)?.message(ArgumentField.Value);
    if (id === "kotlin/ContextFunctionTypeParams") {
      flags |= Number((argument?.signed(ValueField.Integer) ?? 0n) & 0xffn) << CONTEXT_COUNT_SHIFT;
    } else if (id === "kotlin/jvm/JvmSuppressWildcards") {
      flags |= argument?.signed(ValueField.Integer) === 0n ? TypeFlag.JvmKeepWildcards : TypeFlag.JvmSuppressWildcards;
    } else flags |= FLAG_BY_ANNOTATION.get(id) ?? 0;
  }
  return flags;
}

export function constantIn(value: Message, names: Names): Constant | undefined {
  const kind = VALUE_KINDS[value.int(ValueField.Kind) ?? 0];
  switch (kind) {
    case "byte":
    case "short":
    case "int":
      return { kind, value: Number(value.signed(ValueField.Integer)) };
    case "long":
      return { kind, value: value.signed(ValueField.Integer) };
    case "char":
      return { kind, value: String.fromCharCode(Number(value.signed(ValueField.Integer))) };
    case "boolean":
      return { kind, value: value.signed(ValueField.Integer) !== 0n };
    case "float":
    case "double":
      return { kind, value: value.real(kind === "float" ? ValueField.Float : ValueField.Double) };
    case "string":
      return { kind, value: names.string(value.int(ValueField.String)) };
    default:
      return undefined;
  }
}

function messagesIn(holder: Message, field: number): readonly Message[] {
  return holder.messages(holder.has(field) ? field : CommonField.BuiltInAnnotations);
}

function describe(annotation: Message, names: Names, depth: number): AnnotationDescription {
  return {
    id: names.classId(annotation.int(AnnotationField.Class)) ?? "",
    get values() {
      return new Map(
        annotation.messages(AnnotationField.Arguments).map((argument) => [
          names.string(argument.int(ArgumentField.Name)),
          describeValue(argument.message(ArgumentField.Value), names, depth + 1),
        ]),
      );
    },
  };
}

function describeValue(value: Message | undefined, names: Names, depth: number): ValueDescription {
  if (!value || depth > MAX_DEPTH) return { kind: "unknown" };
  const kind = VALUE_KINDS[value.int(ValueField.Kind) ?? 0];
  const classId = () => names.classId(value.int(ValueField.Class)) ?? "kotlin/Any";
  switch (kind) {
    case "enum":
      return { kind, id: classId(), entry: names.string(value.int(ValueField.EnumEntry)) };
    case "class": {
      let type: TypeDescription = { kind: "class", id: classId(), args: NONE };
      for (let left = (value.int(ValueField.Dimensions) ?? 0) & 0xff; left > 0; left--) {
        type = { kind: "array", component: type };
      }
      return { kind, type };
    }
    case "annotation": {
      const annotation = value.message(ValueField.Annotation);
      return annotation ? { kind, annotation: describe(annotation, names, depth) } : { kind: "unknown" };
    }
    case "array":
      return { kind, elements: value.messages(ValueField.Elements).map((e) => describeValue(e, names, depth + 1)) };
    default:
      return constantIn(value, names) ?? { kind: "unknown" };
  }
}
