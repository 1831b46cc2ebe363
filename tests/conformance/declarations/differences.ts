/** Where the database differs from the bytecode on purpose, as docs/jvm-view.md lists. */
import { Access } from "../../../src/languages/jvm/classfile/class_file.ts";
import type { ArgumentDescription, TypeDescription } from "../../../src/languages/jvm/java/description.ts";
import { PRIMITIVE_BY_JAVA_NAME } from "../../../src/languages/jvm/model/mapped_types.ts";
import { type BytecodeMember, isLocal, onlyThrows } from "./bytecode_members.ts";
import type { ClassFacts } from "./class_facts.ts";
import type { DatabaseMember } from "./database_members.ts";
import { OBJECT, type Signature, signatureText, typeText } from "./signature.ts";

/** A compiled member and one of ours, on their way to being equal. */
export interface Pair {
  readonly theirs: BytecodeMember;
  readonly ours: DatabaseMember;
}

/** Undoes one difference, where it applies. */
export type Rewrite = (pair: Pair, facts: ClassFacts) => Pair | undefined;

const isClass = (type: TypeDescription | undefined, id: string) => type?.kind === "class" && type.id === id;
const isDefaults = ({ name }: Signature) => name.endsWith("$default");
const CONTINUATION = "kotlin/coroutines/Continuation";
const NOTHING: TypeDescription = { kind: "class", id: "java/lang/Void", args: [] };
const MARKER = "kotlin/jvm/internal/DefaultConstructorMarker";

/** Kotlin's names for the members of built-in types, with Java's. */
const JAVA_NAMES = new Map([
  ...Object.entries({ getSize: "size", getLength: "length", getKeys: "keySet", getValues: "values" }),
  ...Object.entries({ getEntries: "entrySet", removeAt: "remove", get: "charAt" }),
  ...["Byte", "Short", "Int", "Long", "Float", "Double"].map((name) =>
    [`to${name}`, `${name.toLowerCase()}Value`] as const
  ),
]);

/** Those whose first parameter is `Object` in Java. */
const WIDENED = /^(contains(Key|Value)?|get|getOrDefault|indexOf|lastIndexOf|remove)$/;

function unmangled(name: string): string {
  return name.replace(/^constructor-impl.*/, "<init>").replace(/(?<=.)-(impl|[\w-]{7})(?=\$|$)/, "");
}

/** Each `owner#name` under which the database could have a compiled member. */
export function familiesOf({ owner, name }: Signature): string[] {
  const plain = unmangled(name);
  return [plain, JAVA_NAMES.get(plain) ?? []].flat().map((name) => `${owner.replace(/\.DefaultImpls$/, "")}#${name}`);
}

/** In the order in which they are applied. What is left of the two members must then be equal. */
export const REWRITES: Readonly<Record<string, Rewrite>> = {
  "an interface's $default is in the interface"({ theirs, ours }) {
    if (!theirs.owner.endsWith(".DefaultImpls") || !isDefaults(theirs)) return undefined;
    return { ours, theirs: { ...theirs, owner: ours.owner } };
  },

  "a value class's members are not static"({ theirs, ours }, facts) {
    if (!facts.unboxed(theirs.owner) || !theirs.isStatic || !theirs.name.includes("-") || !theirs.parameters) {
      return undefined;
    }
    if (ours.isStatic) return undefined;
    // The static form repeats the class's type parameters in front of its own.
    const typeParameters = theirs.typeParameters.slice(theirs.typeParameters.length - ours.typeParameters.length);
    const shape = ours.name === "<init>"
      ? { name: ours.name, type: ours.type }
      : { parameters: theirs.parameters.slice(1) };
    return { ours, theirs: { ...theirs, isStatic: false, typeParameters, ...shape } };
  },

  "names are not mangled for value classes"({ theirs, ours }) {
    const name = unmangled(theirs.name);
    return name === theirs.name ? undefined : { ours, theirs: { ...theirs, name } };
  },

  "a member of a built-in type has Java's name and signature"({ theirs, ours }, facts) {
    if (theirs.isStatic || !theirs.parameters || !facts.hasRenamedMembers(theirs.member.file)) return undefined;
    if (JAVA_NAMES.get(theirs.name) === ours.name) return { ours, theirs: { ...theirs, name: ours.name } };
    if (!WIDENED.test(theirs.name) || theirs.parameters.length === 0) return undefined;
    const widened = ours.parameters?.[0];
    if (!widened || typeText(widened) !== typeText(OBJECT)) return undefined;
    return { ours, theirs: { ...theirs, parameters: theirs.parameters.with(0, OBJECT) } };
  },

  "a constructor does not take the outer instance, or an entry's name and ordinal"({ theirs, ours }) {
    const { file, signature } = theirs.member, nesting = file.nestings.get(file.name);
    const added = file.access & Access.Enum ? 2 : nesting && !(nesting.access & Access.Static) ? 1 : 0;
    const excess = (theirs.parameters?.length ?? 0) - (ours.parameters?.length ?? 0);
    if (theirs.name !== "<init>" || signature || added === 0 || excess !== added) return undefined;
    return { ours, theirs: { ...theirs, parameters: theirs.parameters?.slice(added) } };
  },

  "a suspend function has no continuation"({ theirs, ours }) {
    const { parameters } = theirs;
    if (!parameters || !ours.parameters || parameters.length !== ours.parameters.length + 1) return undefined;
    const at = parameters.findLastIndex((parameter) => isClass(parameter, CONTINUATION));
    if (at < 0 || !(ours.modifiers.includes("suspend") || isDefaults(ours))) return undefined;
    // The result is the continuation's argument, so it is boxed and has a parameter's wildcards. A raw one says nothing.
    const [argument] = (parameters[at] as TypeDescription & { kind: "class" }).args;
    const result = argument?.kind === "wildcard" ? argument.bound ?? NOTHING : argument;
    if (result && typeText(withoutWildcards(result)) !== typeText(withoutWildcards(boxed(ours.type)))) return undefined;
    const type = theirs.member.signature ? ours.type : ours.erased.type;
    return { ours, theirs: { ...theirs, parameters: parameters.toSpliced(at, 1), type } };
  },

  "kotlinc writes no generic signature for what is synthetic"({ theirs, ours }) {
    if (theirs.member.signature || !(theirs.member.access & Access.Synthetic)) return undefined;
    const erased = { ...ours, ...ours.erased, typeParameters: [] };
    return signatureText(erased) === signatureText(ours) ? undefined : { theirs, ours: erased };
  },

  "value classes are not unboxed"({ theirs, ours }, facts) {
    let isChanged = false;
    function reboxed(compiled: TypeDescription, own: TypeDescription | undefined): TypeDescription {
      const inside = own?.kind === "class" ? facts.unboxed(own.id) : undefined;
      const isUnboxed = inside && (compiled.kind === "variable" ||
        typeText(compiled).replace(/<.*>/, "") === typeText(inside));
      if (!own || !isUnboxed) return compiled;
      isChanged = true;
      return own;
    }
    const parameters = theirs.parameters?.map((parameter, i) => reboxed(parameter, ours.parameters?.[i]));
    const type = reboxed(theirs.type, ours.type);
    return isChanged ? { ours, theirs: { ...theirs, parameters, type } } : undefined;
  },

  "a type with Nothing as an argument is not raw"({ theirs, ours }) {
    const raw = { ...ours, parameters: ours.parameters?.map(rawIfOfNothing), type: rawIfOfNothing(ours.type) };
    return signatureText(theirs) === signatureText(ours) || signatureText(raw) === signatureText(ours)
      ? undefined
      : { theirs, ours: raw };
  },

  "an override of a Java method has Java's wildcards"({ theirs, ours }, facts) {
    if (signatureText(theirs) === signatureText(ours) || !facts.overridesJava(theirs.member)) return undefined;
    const plain = <T extends Signature>(member: T): T => ({
      ...member,
      parameters: member.parameters?.map(withoutWildcards),
      type: withoutWildcards(member.type),
    });
    return { theirs: plain(theirs), ours: plain(ours) };
  },
};

function boxed(type: TypeDescription): TypeDescription {
  if (type.kind !== "primitive") return type;
  return { kind: "class", id: PRIMITIVE_BY_JAVA_NAME.get(type.name)?.boxId ?? "kotlin/Unit", args: [] };
}

function rawIfOfNothing<T extends ArgumentDescription>(type: T): T {
  if (type.kind === "wildcard") return { ...type, bound: type.bound && rawIfOfNothing(type.bound) };
  if (type.kind === "array") return { ...type, component: rawIfOfNothing(type.component) };
  if (type.kind !== "class") return type;
  const isOfNothing = type.args.some((arg) => isClass(arg.kind === "wildcard" ? arg.bound : arg, "java/lang/Void"));
  return { ...type, args: isOfNothing ? [] : type.args.map(rawIfOfNothing) };
}

function withoutWildcards(type: ArgumentDescription): TypeDescription {
  if (type.kind === "wildcard") return withoutWildcards(type.bound ?? OBJECT);
  if (type.kind === "array") return { kind: "array", component: withoutWildcards(type.component) };
  return type.kind === "class" ? { ...type, args: type.args.map(withoutWildcards) } : type;
}

/** Whether the database has a member of this name in the same class. */
type HasSibling = (name: string) => boolean;

/** Why a compiled member has no counterpart at all, tried in order. */
export const OMISSIONS: Readonly<
  Record<string, (theirs: BytecodeMember, has: HasSibling, facts: ClassFacts) => unknown>
> = {
  "members of lambdas and of local and anonymous classes": ({ member }) => isLocal(member.file),
  "tables for `when` and `entries`": ({ owner }) => /\.(When|Entries)Mappings$/.test(owner),
  "DefaultImpls": ({ owner, name }, has) =>
    owner.endsWith(".DefaultImpls") && (!name.endsWith("$default") || has(name)),
  "the bodies of open suspend functions": ({ name, member }) =>
    member.access & Access.Synthetic && name.includes("$suspendImpl"),
  "the entry point of a parameterless `main`": ({ name, member }, has) =>
    member.access & Access.Synthetic && name === "main" && has(name),
  "accessors of private members": ({ name, member }) => member.access & Access.Synthetic && name.startsWith("access$"),
  "accessors of private constructors": ({ name, parameters, member }) =>
    name === "<init>" && isClass(parameters?.at(-1), MARKER) &&
    member.file.member(name, member.descriptor.replace(`L${MARKER};)`, ")"))?.access === Access.Private,
  "holders of a property's annotations": ({ name, member }) =>
    member.access & Access.Synthetic && name.endsWith("$annotations"),
  "bridges": ({ member: { access }, parameters }) => parameters && access & Access.Bridge && access & Access.Synthetic,
  "a value class's boxing and static twins": ({ name, member }, has) =>
    /^(box-impl|unbox-impl|equals-impl0)$/.test(name) ||
    (has(name.replace(/-.*/, "")) && member.file.methods.some((other) => other.name === "box-impl")),
  "stubs that make a read-only collection a Java one": ({ name, member }) =>
    name === "toArray" || onlyThrows(member, "Operation is not supported for read-only collection"),
  "the second form of a member of a built-in type, or of one that is inherited": ({ name, member }, has, facts) => {
    const isRenamed = JAVA_NAMES.has(name) || [...JAVA_NAMES.values()].includes(name) || WIDENED.test(name);
    const isSecond = has(name) || has(JAVA_NAMES.get(name) ?? name) ||
      member.access & (Access.Bridge | Access.Abstract);
    return isRenamed && isSecond && facts.hasRenamedMembers(member.file);
  },
};
