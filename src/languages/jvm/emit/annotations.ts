/** Annotations and their values. They are keyed, so that a source and its class file give the same expressions. */
import type { Kind, Label } from "../../../trap/label.ts";
import * as rows from "../generated/emitters.ts";
import { ExprKind } from "../generated/kinds.ts";
import type { Id, Tags } from "../generated/tags.ts";
import type { Annotation, AnnotationValue, Constant } from "../model/annotations.ts";
import type { JavaType } from "../model/java_types.ts";
import type { SourceSpan, Unit } from "../model/symbols.ts";
import { elementsOf, inStoredOrder, withContainers } from "../view/annotations.ts";
import { ERROR, javaClass } from "../view/java_types.ts";
import type { Entities } from "./entities.ts";
import { LITERAL_KINDS, literalText, valueText } from "./literal_text.ts";
import type { Site } from "./site.ts";
import { emitTypeAccess } from "./type_accesses.ts";

/** Where an expression of an annotation goes. `name` tells it from its siblings in the keys that have no index. */
interface Slot {
  readonly parent: Id<"exprparent">;
  readonly index: number;
  readonly name: Id<"element"> | string;
}

/** The annotations of a declaration of `unit`. */
export function emitAnnotations(
  e: Entities,
  annotations: readonly Annotation[],
  parent: Id<"exprparent">,
  unit: Unit,
  site: Site,
): void {
  if (annotations.length === 0) return;
  const stored = unit.isSource ? withContainers(e.view.classes, annotations) : annotations;
  inStoredOrder(stored, unit).forEach((annotation, index, all) => {
    const isRepeat = all[index - 1]?.symbol === annotation.symbol;
    const name = isRepeat ? `repeat;${index}` : e.types.classEntry(javaClass(annotation.symbol)).label;
    emitAnnotation(e, annotation, { parent, index, name }, site);
  });
}

function emitAnnotation(e: Entities, annotation: Annotation, slot: Slot, site: Site): Id<"expr"> {
  const { symbol, values, span } = annotation;
  const label = namedLabel<"declannotation">(e, "annotation;", slot);
  emitExpression(e, label, ExprKind.declannotation, javaClass(symbol), slot, span, site);
  if (values.size === 0 && !site.isSource) return label;
  const elements = elementsOf(symbol);
  const names = elements.length > 0 ? elements.map(({ name }) => name) : [...values.keys()].sort();
  names.forEach((name, index) => {
    const element = elements[index]?.getter;
    const method = element && e.view.methodOf(element);
    // Java knows an element by its `@JvmName`.
    const given = values.get(name) ?? (method && values.get(method.name));
    // A default is written only in source, where it stands in for the missing argument.
    const value = given ?? (site.isSource ? element?.annotationDefault : undefined);
    if (!value) return;
    const getter = (method ? e.callable(method) : e.unconfirmedCallable(symbol, name, 0)) as Id<"method">;
    const place = given || site.path === symbol.unit.path ? site : { isSource: false, locate: () => site.locate(span) };
    const result = emitValue(e, value, method?.returnType ?? ERROR, {
      parent: label,
      index,
      name: getter,
    }, place);
    rows.emitAnnotValue(e.trap, label, getter, result);
  });
  return label;
}

function emitValue(e: Entities, value: AnnotationValue, expected: JavaType, slot: Slot, site: Site): Id<"expr"> {
  const { trap, view } = e;
  const { span } = value;
  if (value.kind === "array" || expected.kind === "array") {
    const label = namedLabel<"arrayinit">(e, "annotationarray;", slot);
    emitExpression(e, label, ExprKind.arrayinit, expected, slot, span, site);
    const component = expected.kind === "array" ? expected.component : ERROR;
    (value.kind === "array" ? value.elements : [value]).forEach((element, index) =>
      emitValue(e, element, component, { parent: label, index, name: `child;${index}` }, site)
    );
    return label;
  }
  switch (value.kind) {
    case "annotation":
      return emitAnnotation(e, value.annotation, slot, site);
    case "enum": {
      const entry = value.symbol.properties(value.entry)[0];
      const field = entry && view.propertyOf(entry).field;
      if (!field) break;
      const label = emitExpression(
        e,
        indexedLabel<"varaccess">(e, slot),
        ExprKind.varaccess,
        field.type,
        slot,
        span,
        site,
      );
      rows.emitVariableBinding(trap, label, e.field(field));
      if (site.isSource) emitTypeAccess(e, field.type, label, -1, site.locate(span));
      return label;
    }
    case "class": {
      const type = view.types.erase(view.javaType(value.type));
      const literalType = view.types.named("java/lang/Class");
      const label = emitExpression(
        e,
        indexedLabel<"typeliteral">(e, slot),
        ExprKind.typeliteral,
        literalType,
        slot,
        span,
        site,
      );
      const inner = { parent: label, index: 0, name: "" };
      emitExpression(
        e,
        indexedLabel<"unannotatedtypeaccess">(e, inner),
        ExprKind.unannotatedtypeaccess,
        type,
        inner,
        span,
        site,
      );
      return label;
    }
    case "unknown":
      break;
    default:
      return emitLiteral(e, widened(value, expected), slot, span, site);
  }
  // Not keyed: the class file of the same declaration may know the value.
  return emitExpression(e, trap.fresh<"errorexpr">(), ExprKind.errorexpr, ERROR, slot, span, site);
}

function emitLiteral(
  e: Entities,
  constant: Constant,
  slot: Slot,
  span: SourceSpan | undefined,
  site: Site,
): Id<"expr"> {
  const { kind } = constant;
  const type: JavaType = kind === "string" ? e.view.types.named("java/lang/String") : { kind: "primitive", name: kind };
  const label = emitExpression<Tags["literal"]>(e, indexedLabel(e, slot), LITERAL_KINDS[kind], type, slot, span, site);
  rows.emitNamestrings(e.trap, literalText(constant), valueText(constant), label);
  return label;
}

/** A number as the element's type holds it: `1` given for a `long` is the `1L` that the class file has. */
function widened(constant: Constant, expected: JavaType): Constant {
  if (expected.kind !== "primitive" || typeof constant.value === "string" || typeof constant.value === "boolean") {
    return constant;
  }
  const { name } = expected;
  if (name === "long") {
    return Number.isInteger(constant.value) ? { kind: name, value: BigInt(constant.value) } : constant;
  }
  return name === "void" || name === "boolean" || name === "char"
    ? constant
    : { kind: name, value: Number(constant.value) };
}

function emitExpression<Tag extends Tags["expr"]>(
  e: Entities,
  label: Label<Tag>,
  kind: Kind<NoInfer<Tag>>,
  type: JavaType,
  { parent, index }: Slot,
  span: SourceSpan | undefined,
  site: Site,
): Label<Tag> {
  const { java, kotlin } = e.javaType(type);
  rows.emitExprs<Tag>(e.trap, label, kind, java, parent, index);
  rows.emitExprsKotlinType(e.trap, label, kotlin);
  rows.emitHasLocation(e.trap, label, site.locate(span));
  return label;
}

function indexedLabel<Tag extends string>({ trap }: Entities, { parent, index }: Slot): Label<Tag> {
  return trap.key("annotationExpr;").label(parent).text(`;${index}`).intern();
}

function namedLabel<Tag extends string>({ trap }: Entities, prefix: string, { parent, name }: Slot): Label<Tag> {
  const key = trap.key(prefix).label(parent).text(";");
  return (typeof name === "string" ? key.text(name) : key.label(name)).intern();
}
