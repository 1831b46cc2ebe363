/** A member's JVM name and descriptor. The metadata leaves out whichever of them follows from the declaration. */
import { javaClassId, PRIMITIVE_BY_ARRAY_ID, PRIMITIVE_BY_KOTLIN_ID } from "../model/mapped_types.ts";
import type { JvmSignature } from "../model/symbols.ts";
import type { Message } from "./protobuf.ts";
import { SignatureField, TypeField } from "./schema.ts";
import type { Scope } from "./scope.ts";

/** The signature that a message gives, completed by the defaults. */
export function signatureIn(
  message: Message | undefined,
  { origin: { names } }: Scope,
  name: string,
  defaultDescriptor: () => string,
): JvmSignature {
  const nameIndex = message?.int(SignatureField.Name), descriptorIndex = message?.int(SignatureField.Descriptor);
  return {
    name: nameIndex === undefined ? name : names.string(nameIndex),
    descriptor: descriptorIndex === undefined ? defaultDescriptor() : names.string(descriptorIndex),
  };
}

/** The format's own rule, which looks at a type's class and nothing else: even `Int?` gives `I`. */
export function defaultDescriptor(type: Message | undefined, { origin: { names } }: Scope): string {
  const id = (type?.has(TypeField.Class) && names.classId(type.int(TypeField.Class))) || "kotlin/Any";
  if (id === "kotlin/Unit") return "V";
  const element = PRIMITIVE_BY_ARRAY_ID.get(id);
  if (element) return `[${element.descriptor}`;
  return PRIMITIVE_BY_KOTLIN_ID.get(id)?.descriptor ?? `L${(javaClassId(id) ?? id).replaceAll(".", "$")};`;
}
