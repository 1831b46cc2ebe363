import { unlessDamaged } from "../classfile/bytes.ts";
import { Access, type Member } from "../classfile/class_file.ts";
import type { OpenedClass } from "../classfile/describe.ts";
import type { JvmDefault } from "../model/module.ts";
import type { Message } from "./protobuf.ts";
import { ClassField } from "./schema.ts";

/** By an interface's two flags: its bodies are in itself, and `DefaultImpls` is kept as well. */
const MODES: readonly JvmDefault[] = ["disable", "no-compatibility", "disable", "enable"];

/** Kotlin's side of the built-in members that have another name or signature in Java. These are bridges too. */
const BUILT_IN_BRIDGE =
  /^(get(Size|Length|Keys|Values|Entries|OrDefault)?|contains(Key|Value)?|(i|lastI)ndexOf|remove(At)?|to(Byte|Short|Int|Long|Float|Double))$/;

/**
 * The `-jvm-default` mode that compiled a class. Only an interface records it. For another class, all that shows is
 * whether it forwards to inherited default methods, which is `enable`, or not.
 */
export function jvmDefaultOf(metadata: Message, { file, onDamage }: OpenedClass): JvmDefault {
  if (file.access & Access.Interface) return MODES[(metadata.int(ClassField.JvmFlags) ?? 0) & 3];
  return unlessDamaged(onDamage, false, () => file.methods.some(isForwarder)) ? "enable" : "no-compatibility";
}

function isForwarder({ access, name }: Member): boolean {
  return (access & (Access.Bridge | Access.Synthetic | Access.Final)) === Access.Bridge && !BUILT_IN_BRIDGE.test(name);
}
