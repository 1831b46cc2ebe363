import { type Cursor, unlessDamaged } from "../classfile/bytes.ts";
import { Access, type ClassFile, type Member } from "../classfile/class_file.ts";
import type { OpenedClass } from "../classfile/describe.ts";
import type { JvmDefault } from "../model/module.ts";
import type { ClassSymbol } from "../model/symbols.ts";
import type { Message } from "./protobuf.ts";
import { ClassField } from "./schema.ts";

/** By an interface's two flags: its bodies are in itself, and `DefaultImpls` is kept as well. */
const MODES: readonly JvmDefault[] = ["disable", "no-compatibility", "disable", "enable"];

/** Kotlin's side of the built-in members that have another name or signature in Java. These are bridges too. */
const BUILT_IN_BRIDGE =
  /^(clone|get(Size|Length|Keys|Values|Entries|OrDefault)?|contains(Key|Value)?|(i|lastI)ndexOf|remove(At)?|to(Byte|Short|Int|Long|Float|Double))$/;

/**
 * The `-jvm-default` mode that compiled a class. Only an interface records it. For another class, all that shows is
 * whether it forwards to inherited default methods, which is `enable`, or not.
 */
export function jvmDefaultOf(symbol: ClassSymbol, metadata: Message, { file, onDamage }: OpenedClass): JvmDefault {
  if (file.access & Access.Interface) return MODES[(metadata.int(ClassField.JvmFlags) ?? 0) & 3];
  const forwards = unlessDamaged(onDamage, false, () => file.methods.some((method) => isForwarder(method, symbol)));
  return forwards ? "enable" : "no-compatibility";
}

function isForwarder(method: Member, owner: ClassSymbol): boolean {
  if (method.access & (Access.Synthetic | Access.Final | Access.Static) || BUILT_IN_BRIDGE.test(method.name)) {
    return false;
  }
  const isBridge = (method.access & Access.Bridge) !== 0, code = method.attribute("Code");
  // The embedded index has no code. Early releases of the mode did not mark their forwarders as bridges.
  if (!code) return isBridge;
  return callsDefaultMethod(code, method.file) && (isBridge || !isDeclared(method, owner));
}

const INVOKESPECIAL = 0xb7;

/** The call is followed by at most a cast, an unboxing and the return. One of `DefaultImpls` is made in every mode. */
function callsDefaultMethod(code: Cursor, { bytes, pool }: ClassFile): boolean {
  code.skip(4);
  const start = code.skip(code.u4());
  return [4, 5, 7, 8, 10].map((fromEnd) => code.at - fromEnd).some((at) =>
    at >= start && bytes[at] === INVOKESPECIAL && pool.isInterfaceMethod(bytes[at + 1] << 8 | bytes[at + 2])
  );
}

function isDeclared({ name, descriptor }: Member, owner: ClassSymbol): boolean {
  return owner.members
    .flatMap((member) =>
      member.kind === "property" ? [member.getter, member.setter] : member.kind === "function" ? [member] : []
    )
    .some((declared) => declared?.jvmSignature?.name === name && declared.jvmSignature.descriptor === descriptor);
}
