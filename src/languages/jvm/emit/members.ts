/** The declarations of methods, constructors, fields and properties, whatever they were read from. */
import * as rows from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaType } from "../model/java_types.ts";
import { CONSTRUCTOR_NAME, Flag, ParameterFlag } from "../model/symbols.ts";
import { fieldAnnotations } from "../view/fields.ts";
import { VOID } from "../view/java_types.ts";
import type { JvmField, JvmMember, JvmMethod, JvmProperty } from "../view/members.ts";
import { visibilityModifiers } from "../view/modifiers.ts";
import { kotlinNameOf } from "../view/names.ts";
import { emitAnnotations } from "./annotations.ts";
import type { Entities } from "./entities.ts";
import { provideErasures } from "./erasures.ts";
import { generatedKindOf } from "./generated_kinds.ts";
import { parameterLabel, type Shape, shapeOf } from "./member_keys.ts";
import type { Site } from "./site.ts";
import { specialiseOverridden } from "./specialisations.ts";
import { emitBareTypeAccess, emitTypeAccess } from "./type_accesses.ts";
import { type ClassEntry, Detail, ERROR_TYPE_NAME } from "./type_table.ts";
import { emitTypeVariables } from "./type_variables.ts";

export function emitMember(e: Entities, member: JvmMember, site: Site): void {
  if (member.kind === "method") emitMethod(e, member, site);
  else if (member.kind === "field") emitField(e, member, site);
  else emitProperty(e, member, site);
}

/** All of a method but its body. */
export function emitMethod(e: Entities, method: JvmMethod, site: Site): Id<"callable"> {
  e.claim(method);
  const label = emitMethodSignature(e, method, site);
  const { origin, parameters } = method;
  specialiseOverridden(e, method);
  if (site.isSource) provideErasures(e, method);
  if (origin.role === "synthetic" || origin.role === "defaults") return label;
  const { symbol } = origin;
  if (origin.role === "declared") emitAnnotations(e, symbol.annotations, label, symbol.unit, site);
  parameters.forEach((parameter, i) => {
    const annotations = parameter.symbol?.annotations;
    if (annotations?.length) emitAnnotations(e, annotations, parameterLabel(e, label, i), symbol.unit, site);
  });
  for (const thrown of symbol.javaThrows) {
    const type = e.javaType(thrown).java;
    const exception = e.trap.key("exception;").label(label).text(";").label(type).intern<"exception">();
    rows.emitExceptions(e.trap, exception, type, label);
    rows.emitHasLocation(e.trap, exception, site.locate(method.span));
  }
  return label;
}

/** A method without its annotations and exceptions. */
export function emitMethodSignature(e: Entities, method: JvmMethod, site: Site): Id<"callable"> {
  const label = e.key(method);
  const owner = e.provideOwner(method.owner, Detail.Mentioned);
  emitTypeVariables(e, method.typeParameters, label, site);
  emitCallableRows(e, method, { label, source: label, owner, shape: shapeOf(method) }, site);
  return label;
}

/** A method as declared, or as a member of a parameterised type. */
export interface CallableInstance {
  readonly label: Id<"callable">;
  readonly source: Id<"callable">;
  readonly owner: ClassEntry;
  readonly shape: Shape;
}

export function emitCallableRows(e: Entities, method: JvmMethod, instance: CallableInstance, site: Site): void {
  const { trap } = e;
  const { label, owner, shape } = instance;
  const location = site.locate(method.span);
  const result = e.javaType(shape.returnType);
  const signature = `(${shape.parameters.map((type) => signatureOf(e, e.view.types.erase(type))).join(",")})`;
  const { symbol, role } = method.origin;
  if ((symbol ?? method).name === CONSTRUCTOR_NAME) {
    const id = label as Id<"constructor">, source = instance.source as Id<"constructor">;
    const isNameless = method.owner.kind === "synthetic";
    rows.emitConstrs(trap, id, owner.name, isNameless ? "" : owner.name + signature, result.java, owner.label, source);
    rows.emitConstrsKotlinType(trap, id, result.kotlin);
    if (symbol?.unit.language === "java" && symbol.flags & Flag.Synthesized && label === source) {
      (symbol.parameters.length === 0 ? rows.emitIsDefConstr : rows.emitIsCanonicalConstr)(trap, id);
    }
  } else {
    const id = label as Id<"method">, source = instance.source as Id<"method">;
    rows.emitMethods(trap, id, method.name, method.name + signature, result.java, owner.label, source);
    rows.emitMethodsKotlinType(trap, id, result.kotlin);
    if (site.isSource && role !== "synthetic") emitTypeAccess(e, writtenResult(e, method), id, -1, location);
    if (symbol?.unit.language === "kotlin" && role !== "defaults" && kotlinNameOf(symbol) !== method.name) {
      rows.emitKtFunctionOriginalNames(trap, id, kotlinNameOf(symbol));
    }
    if (method.owner.kind === "class" && method.owner.classKind === "annotation" && !method.isStatic) {
      rows.emitIsAnnotElem(trap, id);
    }
  }
  rows.emitHasLocation(trap, label, location);
  e.addModifiers(label, method.modifiers);
  const generated = generatedKindOf(method);
  if (generated !== undefined) rows.emitCompilerGenerated(trap, label, generated);
  for (let i = 0; i < method.parameters.length; i++) emitParameter(e, method, instance, i, site);
}

function emitParameter(e: Entities, method: JvmMethod, instance: CallableInstance, index: number, site: Site): void {
  const { trap } = e;
  const { role, name, symbol } = method.parameters[index];
  const { label: callable, source, shape } = instance;
  const label = parameterLabel(e, callable, index);
  const type = e.javaType(shape.parameters[index]);
  const hasOwnPlace = method.origin.role !== "defaults" && method.origin.role !== "forwarder";
  const location = site.locate((hasOwnPlace ? symbol?.span : undefined) ?? method.span);
  rows.emitParams(
    trap,
    label,
    type.java,
    index,
    callable,
    source === callable ? label : parameterLabel(e, source, index),
  );
  rows.emitParamsKotlinType(trap, label, type.kotlin);
  rows.emitHasLocation(trap, label, location);
  if (name !== undefined) rows.emitParamName(trap, label, name);
  if (role === "receiver") rows.emitKtExtensionFunctions(trap, callable as Id<"method">, type.java, type.kotlin);
  if (site.isSource && method.origin.role !== "synthetic") {
    if (method.origin.role === "defaults") emitBareTypeAccess(e, shape.parameters[index], label, -1, location);
    else emitTypeAccess(e, shape.parameters[index], label, -1, location, symbol?.javaType ? undefined : symbol?.type);
  }
  const flags = method.origin.role === "defaults" ? 0 : symbol?.flags ?? 0;
  if (flags & ParameterFlag.Vararg) rows.emitIsVarargsParam(trap, label);
  if (flags & ParameterFlag.Noinline) e.addModifiers(label, ["noinline"]);
  if (flags & ParameterFlag.Crossinline) e.addModifiers(label, ["crossinline"]);
}

/** The result as Kotlin wrote it, where that is `Unit` for `void` or a primitive that the JVM boxes. */
function writtenResult({ view }: Entities, { origin: { symbol }, returnType }: JvmMethod): JavaType {
  if (symbol?.unit.language !== "kotlin") return returnType;
  if (returnType === VOID) return view.types.named("kotlin/Unit");
  const written = view.javaType(symbol.returnType);
  return written.kind === "primitive" ? written : returnType;
}

/** An erased type as it stands in a signature: `java.util.Map.Entry[]`. */
function signatureOf(e: Entities, type: JavaType): string {
  if (type.kind === "primitive") return type.name;
  if (type.kind === "array") return `${signatureOf(e, type.component)}[]`;
  return type.kind === "class" ? e.spellings.of(type.symbol).signature : ERROR_TYPE_NAME;
}

/** A field, with its declaration statement if it is in source. */
export function emitField(e: Entities, field: JvmField, site: Site): Id<"field"> {
  const { trap } = e;
  const { origin } = field;
  e.claim(field);
  const label = emitFieldSignature(e, field, site);
  if (origin.role === "property") emitAnnotations(e, fieldAnnotations(origin.symbol), label, origin.symbol.unit, site);
  if (site.isSource && origin.role !== "instance") {
    const declaration = trap.fresh<"fielddecl">();
    const location = site.locate(field.span);
    rows.emitFielddecls(trap, declaration, e.owner(field.owner));
    rows.emitFieldDeclaredIn(trap, label, declaration, 0);
    rows.emitHasLocation(trap, declaration, location);
    emitTypeAccess(e, field.type, declaration, 0, location);
  }
  return label;
}

/** A field without its annotations. */
export function emitFieldSignature(e: Entities, field: JvmField, site: Site): Id<"field"> {
  const { trap } = e;
  const { origin } = field;
  const label = e.key(field);
  const owner = e.owner(field.owner);
  const type = e.javaType(field.type);
  const receiver = origin.role === "property" ? origin.symbol.receiver?.type : undefined;
  const suffix = receiver?.kind === "class" ? receiver.symbol.id.replace(/[/.]/g, "$$$$") : "";
  rows.emitFields(trap, label, field.name + suffix, type.java, owner);
  rows.emitFieldsKotlinType(trap, label, type.kotlin);
  rows.emitHasLocation(trap, label, site.locate(field.span));
  e.addModifiers(label, field.modifiers);
  if (origin.role === "property" && origin.symbol.flags & Flag.EnumEntry) rows.emitIsEnumConst(trap, label);
  if (origin.role === "instance") {
    if (field.owner === origin.symbol) rows.emitClassObject(trap, owner, label);
    else rows.emitTypeCompanionObject(trap, owner, label, e.owner(origin.symbol));
  }
  return label;
}

function emitProperty(e: Entities, property: JvmProperty, site: Site): void {
  const { trap } = e;
  const { symbol, setter, field, span } = property;
  const getter = property.getter ?? e.view.constantGetterOf(symbol);
  e.claim(property);
  const label = e.key(property);
  const isWritten = (member: JvmMethod | JvmField) => site.isSource || member.modifiers[0] !== "private";
  rows.emitKtProperties(trap, label, symbol.name);
  rows.emitHasLocation(trap, label, site.locate(span));
  e.addModifiers(label, visibilityModifiers(symbol.visibility));
  if (symbol.flags & Flag.Lateinit) e.addModifiers(label, ["lateinit"]);
  if (getter && isWritten(getter)) rows.emitKtPropertyGetters(trap, label, e.callable(getter) as Id<"method">);
  if (setter && isWritten(setter)) rows.emitKtPropertySetters(trap, label, e.callable(setter) as Id<"method">);
  if (field && isWritten(field)) {
    rows.emitKtPropertyBackingFields(trap, label, e.field(field));
    if (symbol.flags & Flag.Delegated) rows.emitKtPropertyDelegates(trap, label, e.field(field));
  }
}
