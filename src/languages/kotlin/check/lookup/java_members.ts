/** How Kotlin sees the members of Java classes, and which of the JDK's members its own built-in classes have. */
import { ancestors, isSubclass } from "../../../jvm/model/hierarchy.ts";
import { javaClassId } from "../../../jvm/model/mapped_types.ts";
import { allOverridden } from "../../../jvm/model/overrides.ts";
import { plainFunction } from "../../../jvm/model/plain_symbols.ts";
import type { ClassFinder } from "../../../jvm/model/provider.ts";
import { type Callable, type ClassSymbol, Flag, type FunctionSymbol } from "../../../jvm/model/symbols.ts";
import { isClass, NONE } from "../../../jvm/model/types.ts";
import type { Member } from "./members.ts";

/** `List.removeFirst` and `removeLast` are left out: before JDK 21 those calls mean Kotlin's extensions. */
const JDK_MEMBERS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "kotlin/CharSequence": "chars codePoints",
    "kotlin/String": "chars codePoints",
    "kotlin/Throwable": "addSuppressed fillInStackTrace getLocalizedMessage getStackTrace getSuppressed initCause " +
      "printStackTrace setStackTrace",
    "kotlin/collections/Iterator": "forEachRemaining",
    "kotlin/collections/Iterable": "forEach spliterator",
    "kotlin/collections/Collection": "parallelStream spliterator stream",
    "kotlin/collections/MutableCollection": "removeIf",
    "kotlin/collections/List": "spliterator",
    "kotlin/collections/MutableList": "addFirst addLast replaceAll",
    "kotlin/collections/Set": "spliterator",
    "kotlin/collections/Map": "forEach getOrDefault",
    "kotlin/collections/MutableMap": "compute computeIfAbsent computeIfPresent merge putIfAbsent replace replaceAll",
  }).map(([id, names]) => [id, names.split(" ")]),
);
const JDK_MEMBER_NAMES = new Set([...JDK_MEMBERS.values()].flat());

export function hasJavaMembers(symbol: ClassSymbol): boolean {
  return symbol.unit.language === "java" || JDK_MEMBERS.has(symbol.id);
}

function parameterCount(member: Member): number {
  return member.symbol.kind === "function" ? member.symbol.parameters.length : 0;
}

/** The JDK's methods of this name that the class has through a built-in ancestor, and does not override. */
export function jdkMembersOf(
  symbol: ClassSymbol,
  name: string,
  own: readonly Member[],
  classes: ClassFinder,
): Member[] {
  const found: Member[] = [];
  if (!JDK_MEMBER_NAMES.has(name)) return found;
  for (const via of ancestors(symbol).keys()) {
    if (!JDK_MEMBERS.get(via.id)?.includes(name)) continue;
    const known = [...own, ...found];
    for (const method of classes.classNamed(javaClassId(via.id)!).functions(name)) {
      const member = { symbol: method, typing: method, via, setter: undefined };
      const isOverridden = known.some((other) => parameterCount(other) === method.parameters.length);
      if (!isOverridden && method.visibility === "public") found.push(member);
    }
  }
  return found;
}

/** Built-in functions that Java classes declare under another name. */
const JAVA_FUNCTION_NAMES: ReadonlyMap<string, string> = new Map([
  ["kotlin/collections/MutableList.removeAt", "remove"],
  ["kotlin/CharSequence.get", "charAt"],
  ...["Byte", "Short", "Int", "Long", "Float", "Double"]
    .map((type) => [`kotlin/Number.to${type}`, `${type.toLowerCase()}Value`] as const),
]);

/** Built-in properties whose Java getter is not `get` and the name. */
const JAVA_GETTER_NAMES: Readonly<Record<string, string>> = {
  size: "size",
  length: "length",
  keys: "keySet",
  values: "values",
  entries: "entrySet",
};

function isJava(callable: Callable): boolean {
  return callable.unit.language === "java";
}

function takesInt({ parameters }: FunctionSymbol): boolean {
  return parameters[0]?.javaType?.kind === "primitive";
}

/** The nearest Java method that implements a Kotlin member for this class. */
function javaOverride(symbol: ClassSymbol, member: Member, name: string, test: (method: FunctionSymbol) => boolean) {
  // A set may inherit `contains` from a class that is only a collection.
  const holders = [member.via, ...allOverridden(member.symbol).map(({ owner }) => owner as ClassSymbol)];
  let nearest: FunctionSymbol | undefined;
  for (const ancestor of ancestors(symbol).keys()) {
    if (ancestor.unit.language !== "java" || !holders.some((holder) => isSubclass(ancestor, holder))) continue;
    if (nearest && !isSubclass(ancestor, nearest.owner as ClassSymbol)) continue;
    nearest = ancestor.functions(name).find((method) => !(method.flags & Flag.Static) && test(method)) ?? nearest;
  }
  return nearest;
}

/** `HashMap.get(Object)` is Kotlin's `get(key: K)`, and `ArrayList.remove(int)` is its `removeAt`. */
export function withBuiltInTyping(symbol: ClassSymbol, name: string, members: readonly Member[]): readonly Member[] {
  let result = isSequencedSinceJdk21(symbol, name)
    ? members.filter(({ via }) => !via.id.startsWith("java/util/"))
    : members;
  for (const member of members) {
    const builtIn = member.symbol;
    if (builtIn.kind !== "function" || isJava(builtIn)) continue;
    if (!javaClassId(member.via.id)) {
      if (result.length > 1 && overridesRetyped(builtIn)) {
        result = result.filter((other) => !isErasedTwin(other.symbol, builtIn));
      }
      continue;
    }
    const renamed = JAVA_FUNCTION_NAMES.get(`${member.via.id}.${name}`);
    if (!renamed && builtIn.parameters[0]?.type.kind !== "parameter") continue;
    const method = javaOverride(
      symbol,
      member,
      renamed ?? name,
      (method) =>
        method.parameters.length === builtIn.parameters.length &&
        (renamed
          ? method.parameters.length === 0 || takesInt(method)
          : isClass(method.parameters[0].type, "kotlin/Any")),
    );
    if (!method) continue;
    result = result.filter((other) => other.symbol !== method)
      .map((other) => other === member ? { ...member, symbol: method } : other);
  }
  if (name !== "remove" || !inherits(symbol, "kotlin/collections/MutableList")) return result;
  return result.filter(({ symbol }) => symbol.kind !== "function" || !takesInt(symbol));
}

/** Whether a Kotlin function overrides a built-in one that takes `Object` in Java, and so Java's method too. */
function overridesRetyped(method: FunctionSymbol): boolean {
  return allOverridden(method).some(({ owner, parameters }) =>
    owner.kind === "class" && javaClassId(owner.id) && parameters[0]?.type.kind === "parameter"
  );
}

function isErasedTwin(other: Callable, { parameters }: FunctionSymbol): boolean {
  return other.kind === "function" && isJava(other) && other.parameters.length === parameters.length &&
    isClass(other.parameters[0].type, "kotlin/Any");
}

/** The JDK that a project builds on is not known, and before 21 these names meant Kotlin's extensions. */
function isSequencedSinceJdk21(symbol: ClassSymbol, name: string): boolean {
  if (name === "reversed") return inherits(symbol, "kotlin/collections/Collection");
  return (name === "removeFirst" || name === "removeLast") && inherits(symbol, "kotlin/collections/MutableList") &&
    !inherits(symbol, "java/util/Deque");
}

function inherits(symbol: ClassSymbol, ancestorId: string): boolean {
  return [...ancestors(symbol).keys()].some(({ id }) => id === ancestorId);
}

/** Adds Java getters that act as a property of this name, and points a Kotlin property at its Java override. */
export function javaAccessors(
  symbol: ClassSymbol,
  name: string,
  properties: readonly Member[],
  functions: (name: string) => readonly Member[],
): readonly Member[] {
  if (symbol.classKind === "annotation" && symbol.unit.language === "java") return functions(name).map(asElement);
  const getterNames = gettersFor(name);
  const declared = properties.map((member) => {
    if (isJava(member.symbol) || member.symbol.receiver) return member;
    const getterName = javaClassId(member.via.id) && Object.hasOwn(JAVA_GETTER_NAMES, name)
      ? JAVA_GETTER_NAMES[name]
      : getterNames[0];
    const getter = getterName && javaOverride(symbol, member, getterName, ({ parameters }) => parameters.length === 0);
    if (!getter || member.symbol.flags & Flag.Mutable) return member;
    const typed = narrows(getter, member.typing) ? { typing: getter, via: getter.owner as ClassSymbol } : undefined;
    return { ...member, symbol: getter, ...typed };
  });
  const synthetic = getterNames.flatMap((getterName) =>
    functions(getterName).filter(isJavaGetter).map((getter) => {
      const setters = functions(`set${getterName.replace(/^(get|is)/, "")}`);
      return { ...getter, setter: setterFor(getter.symbol as FunctionSymbol, setters) };
    })
  );
  if (isRecordComponent(symbol, name)) synthetic.unshift(...functions(name).filter(isJavaGetter));
  return synthetic.length === 0 ? declared : [...declared, ...synthetic];
}

/** An annotation's element has the type that its constructor takes, where a `Class` is a `KClass`. */
function asElement(member: Member): Member {
  const { via, symbol: { name } } = member;
  const parameter = via.constructors[0]?.parameters.find((each) => each.name === name);
  return parameter ? { ...member, typing: plainFunction(via, name, parameter.type) } : member;
}

/** Whether a Java getter's result is of a narrower class than the property that it overrides. */
function narrows({ returnType }: FunctionSymbol, property: Callable): boolean {
  if (property.kind !== "property" || property.type.kind !== "class" || returnType.kind !== "class") return false;
  const javaId = ({ id }: ClassSymbol) => javaClassId(id) ?? id;
  return javaId(returnType.symbol) !== javaId(property.type.symbol);
}

/** A record's only instance fields are its components. */
function isRecordComponent(symbol: ClassSymbol, name: string): boolean {
  return (symbol.flags & Flag.Record) !== 0 && symbol.properties(name).some(({ flags }) => !(flags & Flag.Static));
}

const knownGetterNames = new Map<string, readonly string[]>();

/** `url` may be `getUrl` or `getURL`, and `isOpen` is `isOpen`. */
function gettersFor(name: string): readonly string[] {
  let names = knownGetterNames.get(name);
  if (!names) knownGetterNames.set(name, names = spellGetters(name));
  return names;
}

function spellGetters(name: string): readonly string[] {
  if (name === "" || /^[A-Z]/.test(name)) return NONE;
  const names = new Set([
    `get${name.replace(/^[a-z]/, (letter) => letter.toUpperCase())}`,
    `get${name.replace(/^[^A-Z]+/, (word) => word.toUpperCase())}`,
  ]);
  return /^is[^a-z]/.test(name) ? [name, ...names] : [...names];
}

function isJavaGetter({ symbol }: Member): boolean {
  return symbol.kind === "function" && symbol.parameters.length === 0 && symbol.typeParameters.length === 0 &&
    (isJava(symbol) || allOverridden(symbol).some(isJava));
}

function setterFor({ returnType }: FunctionSymbol, named: readonly Member[]): FunctionSymbol | undefined {
  const setters = named.map(({ symbol }) => symbol as FunctionSymbol).filter((f) => f.parameters.length === 1);
  const matching = setters.find(({ parameters: [{ type }] }) =>
    type.kind === "class" && returnType.kind === "class"
      ? type.symbol === returnType.symbol
      : type.kind === returnType.kind
  );
  return matching ?? (setters.length === 1 ? setters[0] : undefined);
}
