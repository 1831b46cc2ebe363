/** Whether an instruction calls a given declaration, once what kotlinc does to names and parameters is undone. */
import { dotted, type Reference, typesOf } from "./bytecode.ts";
import type { Instruction } from "./source_lines.ts";

/** What the extractor bound a call to. Class names are dotted. */
export interface Callee {
  readonly owner: string;
  /** `<init>` for a constructor. */
  readonly name: string;
  /** Erased. */
  readonly parameters: readonly string[];
  /** The source of its declaration up to the body, if it has source. */
  readonly header?: string;
  /** The property's name, if it is an accessor. */
  readonly property?: string;
  readonly isInline?: boolean;
  readonly isSuspend?: boolean;
  /** A local function, or a member of a local or anonymous class: its JVM class has a name that kotlinc made up. */
  readonly locality?: "function" | "member";
}

/** What the class files say. Results and dotted arguments are dotted. */
export interface Compiled {
  /** The classes from the one named up to those that declare the member. */
  declarers(reference: Reference): string[];
  isSubclass(subclass: string, superclass: string): boolean;
  isClass(type: string): boolean;
  isInterface(type: string): boolean;
  hasField(type: string, name: string): boolean;
  /** Whether the class has another method of this name with as many parameters. */
  isOverloaded(reference: Reference): boolean;
  /** What a value class is represented by. */
  underlyingType(type: string): string | undefined;
  /** How many parameters a constructor takes before the declared ones: an outer instance, or a name and ordinal. */
  hiddenParameters(type: string): number;
  /** Whether a method of this name is `@InlineOnly`, which hides it from everything but its `$default`. */
  isInlineOnly(owner: string, name: string): boolean;
  /** What a synthetic `access$…` method reaches; any other reference as it is. */
  behindAccessor(reference: Reference): Reference;
  /** What the methods of this name refer to, and so may appear where they are inlined. */
  usedBy(owner: string, name: string): Reference[];
}

/** How an instruction differs from a callee; `name` means that they have nothing to do with each other. */
export type Difference = "name" | "default arguments" | "class" | "overridden member" | "overload" | "none";

const CONTINUATION = "kotlin.coroutines.Continuation";
const MARKER = "kotlin.jvm.internal.DefaultConstructorMarker";
/** How a signature spells a type that could not be resolved. */
const ERROR_TYPE = "<CodeQL error type>";

const DEFAULT = "$default";
const FUNCTION_TYPE = /^kotlin\.jvm\.functions\.Function(\d+)$/;

/** Compares a callee with what an instruction calls. */
export function differenceOf(callee: Callee, instruction: Instruction, compiled: Compiled): Difference {
  const target = instruction.name === callee.name ? instruction : compiled.behindAccessor(instruction);
  if (target.kind !== "method") return "name";
  // The accessors of a local delegated property are compiled as lambdas.
  if (/^<[gs]et-/.test(callee.name)) return /\$lambda[$-]\d+$/.test(target.name) ? "none" : "name";
  // A value class has a built-in member twice: `size()` on its box, and `getSize-impl` for calls.
  const isUnboxedSize = callee.property === "size" && callee.name === "size" && target.name === "getSize-impl";
  const name = isUnboxedSize ? callee.name : sourceName(target.name, callee);
  const ours = callee.name.replace("$private", "");
  if (name.replace(DEFAULT, "") !== ours.replace(DEFAULT, "")) return "name";
  const owner = ownerDifference(callee, target, compiled);
  // Constructors share their name, so that of another class is simply another call.
  if (name === "<init>" && owner !== "none") return "name";
  if (isSuspendingInvoke(callee, instruction)) return "none";
  if (owner === "class") return owner;
  if (name !== ours) return "default arguments";
  return sameParameters(callee, target, compiled) ? owner : "overload";
}

/** Whether an instruction reads or writes the field behind the callee, which kotlinc does within the class. */
export function accessesFieldOf(callee: Callee, instruction: Instruction, compiled: Compiled): boolean {
  const field = compiled.behindAccessor(instruction);
  if (field.kind !== "field" || field.name.replace(/\$\d+$/, "") !== callee.property) return false;
  // A companion's fields are in the class around it.
  const outer = callee.owner.slice(0, callee.owner.lastIndexOf("."));
  return ownerDifference(callee, field, compiled) === "none" || dotted(field.owner) === outer;
}

function sourceName(compiledName: string, callee: Callee): string {
  const name = compiledName.replace(/^constructor-impl(\$default)?$/, "<init>")
    .replace(/(?<=.)-(impl\d*|[\w-]{7})(?=$|\$)/, "")
    .replace(/\$suspendImpl$|\$[\w-]+__\w+Kt/, "");
  if (callee.locality !== "function") return name;
  // A local function is named after the functions around it, and numbered if that is not enough.
  const suffix = name.endsWith(DEFAULT) ? DEFAULT : "";
  return name.slice(0, name.length - suffix.length).replace(/[$-]\d+$/, "").replace(/.*\$/, "") + suffix;
}

function ownerDifference(callee: Callee, target: Reference, compiled: Compiled): Difference {
  if (callee.locality === "function") return "none";
  const named = { ...target, owner: target.owner.replace(/\$DefaultImpls$/, "") };
  if (named.owner !== target.owner && !target.name.endsWith(DEFAULT)) {
    named.descriptor = target.descriptor.replace(/^\(L[^;]*;/, "(");
  }
  const owners = (target.name === "<init>" ? [dotted(target.owner)] : compiled.declarers(named)).map(withoutPart);
  const ours = withoutPart(callee.owner);
  if (owners.includes(ours)) return "none";
  if (callee.locality === "member") {
    // A local class keeps its name as the last part of kotlinc's; an anonymous one has a number there.
    const simpleName = ours.slice(ours.lastIndexOf(".") + 1);
    const isIt = (owner: string) => simpleName === "" ? /\.\d+$/.test(owner) : owner.endsWith(`.${simpleName}`);
    return owners.some(isIt) ? "none" : "class";
  }
  // kotlinc names `Object` for its three methods whenever the receiver is an interface.
  if (owners[0] === "java.lang.Object" && compiled.isInterface(ours)) return "none";
  return compiled.isSubclass(owners[0], ours) || compiled.isSubclass(ours, owners[0]) ? "overridden member" : "class";
}

/** The facade of a part of a multifile class. */
function withoutPart(owner: string): string {
  return owner.replace(/(?<=[^._])__+[\w-]*Kt$/, "");
}

/** A suspending function type is, on the JVM, the function type with one more parameter. */
function isSuspendingInvoke(callee: Callee, { owner, maySuspend }: Instruction): boolean {
  const [ours, theirs] = [callee.owner, dotted(owner)].map((name) => Number(FUNCTION_TYPE.exec(name)?.[1]));
  return maySuspend && theirs === ours + 1;
}

function sameParameters(callee: Callee, target: Reference, compiled: Compiled): boolean {
  let theirs = typesOf(target.descriptor).slice(0, -1);
  const ours = callee.parameters;
  const isDefaults = callee.name.endsWith(DEFAULT);
  const continuation = theirs.lastIndexOf(CONTINUATION);
  if (continuation >= 0 && (callee.isSuspend || isDefaults && theirs.length > ours.length)) {
    theirs = theirs.toSpliced(continuation, 1);
  }
  // A private constructor, or one that takes a value class, is reached through a twin with a marker.
  if (callee.name === "<init>" && theirs.at(-1) === MARKER && ours.at(-1) !== MARKER) theirs = theirs.slice(0, -1);
  const takesReceiver = target.owner.endsWith("$DefaultImpls") || target.name.endsWith("$suspendImpl") ||
    callee.name !== "<init>" && compiled.underlyingType(callee.owner) !== undefined;
  if (takesReceiver && theirs.length === ours.length + 1) theirs = theirs.slice(1);

  const same = (our: string, their: string) => {
    if (our === their || compiled.underlyingType(our) === their || isFunctionTypePair(our, their)) return true;
    // Without dependencies a type may be unknown, or an alias taken for a class. Then its name tells overloads apart.
    const isUnknown = our === ERROR_TYPE || /\.\w+$/.test(our) && !compiled.isClass(our);
    return isUnknown && (!compiled.isOverloaded(target) || isNamedIn(callee.header ?? "", their));
  };
  if (callee.locality === "function" || callee.locality === "member" && callee.name === "<init>") {
    // What is captured is passed too, before, between or after the declared parameters.
    let matched = 0;
    for (const their of theirs) if (matched < ours.length && same(ours[matched], their)) matched++;
    return matched === ours.length;
  }
  if (callee.name === "<init>" && theirs.length > ours.length) {
    theirs = theirs.slice(compiled.hiddenParameters(callee.owner));
  }
  return theirs.length === ours.length && ours.every((our, i) => same(our, theirs[i]));
}

/** The database shows a suspending function type without its continuation. */
function isFunctionTypePair(our: string, their: string): boolean {
  return Number(FUNCTION_TYPE.exec(our)?.[1]) + 1 === Number(FUNCTION_TYPE.exec(their)?.[1]);
}

function isNamedIn(source: string, type: string): boolean {
  return source.split(/\W+/).includes(type.slice(type.lastIndexOf(".") + 1));
}
