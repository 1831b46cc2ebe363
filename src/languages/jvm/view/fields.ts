/** The fields behind properties and objects. */
import { type Annotation, findAnnotation } from "../model/annotations.ts";
import { type ClassSymbol, Flag, type PropertySymbol, type Unit, type Visibility } from "../model/symbols.ts";
import { javaClass } from "./java_types.ts";
import { type JvmField, type JvmProperty, syntheticField } from "./members.ts";
import { visibilityModifiers } from "./modifiers.ts";
import { isInterface, type TypeMapper } from "./type_mapper.ts";
import { modeImposedOn, Wildcards } from "./wildcards.ts";

/** Whether a property is used through its field, having no accessors on the JVM. */
export function isBareField(symbol: PropertySymbol): boolean {
  if (!symbol.getter || symbol.flags & Flag.Const) return true;
  return (symbol.flags & Flag.HasField) !== 0 && findAnnotation(symbol.field, "kotlin/jvm/JvmField") !== undefined;
}

/** Those on a property's field. A Java field or an enum entry also has those of its declaration. */
export function fieldAnnotations({ getter, field, annotations }: PropertySymbol): readonly Annotation[] {
  return getter ? field.annotations : [...new Set([...annotations, ...field.annotations])];
}

/** The backing field, delegate field, Java field or enum constant, if there is one. */
export function fieldOf(types: TypeMapper, symbol: PropertySymbol, declarer: ClassSymbol | Unit): JvmField | undefined {
  const { flags } = symbol;
  const isBare = isBareField(symbol);
  if (!isBare && !(flags & (Flag.HasField | Flag.Delegated | Flag.Lateinit))) return undefined;
  if (declarer.kind === "class" && declarer.classKind === "annotation" && !isBare) return undefined;
  const isExposed = isBare || (flags & Flag.Lateinit) !== 0;
  const owner = isExposed ? holderOfExposed(declarer, isBare) : declarer;
  const isStatic = declarer.kind === "unit" || (flags & Flag.Static) !== 0 ||
    (isExposed && declarer.classKind === "object");
  const visibility: Visibility = isExposed ? (symbol.setter ?? symbol).visibility : "private";
  const modifiers = visibilityModifiers(visibility);
  if (isStatic) modifiers.push("static");
  if (!(flags & Flag.Mutable) || flags & Flag.Delegated) modifiers.push("final");
  if (flags & Flag.Volatile) modifiers.push("volatile");
  if (flags & Flag.Transient) modifiers.push("transient");
  const usual = !isExposed ? Wildcards.Projected : flags & Flag.Mutable ? Wildcards.Parameter : Wildcards.Result;
  return {
    kind: "field",
    owner,
    name: fieldName(symbol, owner === declarer ? declarer : undefined),
    origin: { role: "property", symbol },
    // Only the delegate's expression tells its type.
    type: flags & Flag.Delegated
      ? types.object
      : symbol.javaType ?? types.map(symbol.type, "value", (isExposed ? modeImposedOn(symbol) : undefined) ?? usual),
    isStatic,
    modifiers,
    span: symbol.span,
  };
}

/** The second field that a constant of an interface's companion has, in the companion itself. */
export function twinOfConstant({ symbol, owner, field }: JvmProperty): JvmField | undefined {
  const isInInterface = field?.owner.kind === "class" && isInterface(javaClass(field.owner));
  if (!isInInterface || field.owner === owner || !(symbol.flags & Flag.Const)) return undefined;
  return syntheticField(owner, field.name, field.type, field.modifiers, field.span);
}

/** An object's `INSTANCE`, or a companion's field in the class around it. */
export function instanceField(types: TypeMapper, symbol: ClassSymbol): JvmField {
  const jvmClass = types.jvmClass(symbol);
  const outer = symbol.flags & Flag.Companion && symbol.owner.kind === "class"
    ? types.jvmClass(symbol.owner)
    : undefined;
  const isHidden = outer && !isInterface(javaClass(outer)) && ["private", "protected"].includes(symbol.visibility);
  return {
    kind: "field",
    owner: outer ?? jvmClass,
    name: outer ? symbol.name : "INSTANCE",
    origin: { role: "instance", symbol: jvmClass },
    type: javaClass(jvmClass),
    isStatic: true,
    modifiers: [isHidden ? symbol.visibility : "public", "static", "final"],
    span: symbol.span,
  };
}

/** A companion's exposed fields move to the class around it, but an interface can hold only final ones. */
function holderOfExposed(declarer: ClassSymbol | Unit, isBare: boolean): ClassSymbol | Unit {
  if (declarer.kind === "unit" || !(declarer.flags & Flag.Companion) || declarer.owner.kind !== "class") {
    return declarer;
  }
  return isBare || !isInterface(javaClass(declarer.owner)) ? declarer.owner : declarer;
}

/** A field gives way to one of the same name that the companion of its `holder` puts there. */
function fieldName(symbol: PropertySymbol, holder: ClassSymbol | Unit | undefined): string {
  const { name, flags } = symbol;
  if (flags & Flag.Delegated) return `${name}$delegate`;
  const rivals = holder?.kind === "class" && symbol.getter ? holder.companion?.properties(name) : undefined;
  return rivals?.some((rival) => isBareField(rival) || rival.flags & Flag.Lateinit) ? `${name}$1` : name;
}
