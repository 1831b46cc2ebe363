/** The members of a jar, from their descriptors and `Signature` attributes. Kotlin's metadata is not consulted. */
import { Access, type ClassFile, type Member } from "../../../src/languages/jvm/classfile/class_file.ts";
import { parseMethodSignature, parseType } from "../../../src/languages/jvm/classfile/signatures.ts";
import { classesIn, openArchive } from "../calls/compiled_classes.ts";
import type { Signature } from "./signature.ts";

export interface BytecodeMember extends Signature {
  readonly member: Member;
}

/** A multifile class's members are listed once, under the facade, and only the parts have some of them. */
export function bytecodeMembers(jar: string): BytecodeMember[] {
  const members = new Map<string, BytecodeMember>();
  const files = [...classesIn(openArchive(jar))];
  for (const file of [...files.filter((file) => !isPart(file)), ...files.filter(isPart)]) {
    const owner = isPart(file)
      ? file.name.slice(0, file.name.lastIndexOf("__")).replace(/_+$/, "")
      : file.classId(file.name);
    for (const member of [...file.fields, ...file.methods]) {
      const key = `${owner} ${member.name} ${member.descriptor}`;
      if (member.name !== "<clinit>" && !members.has(key)) members.set(key, { ...signatureOf(member), owner, member });
    }
  }
  return [...members.values()];
}

function isPart({ name, access }: ClassFile): boolean {
  return /__[^$/]*$/.test(name) && !(access & Access.Public && !(access & Access.Synthetic));
}

function signatureOf({ name, access, signature, descriptor, file }: Member): Omit<Signature, "owner"> {
  const common = {
    name,
    isStatic: (access & Access.Static) !== 0,
    isExposed: (access & (Access.Public | Access.Protected)) !== 0,
  };
  const text = signature ?? descriptor;
  if (!descriptor.startsWith("(")) {
    return { ...common, typeParameters: [], parameters: undefined, type: parseType(text, file) };
  }
  const { typeParameters, parameters, returnType } = parseMethodSignature(text, file);
  return { ...common, typeParameters, parameters, type: returnType };
}

/** Whether the class is local or anonymous, as an enum entry's body is, or is nested in one that is. */
export function isLocal(file: ClassFile): boolean {
  if (isEntryBody(file)) return true;
  for (let name: string | undefined = file.name; name !== undefined;) {
    const nesting = file.nestings.get(name);
    if (nesting && nesting.outer === undefined) return true;
    name = nesting?.outer;
  }
  return file.attribute("EnclosingMethod") !== undefined;
}

/** It extends the class around it, and its constructor passes on a name and an ordinal. */
function isEntryBody(file: ClassFile): boolean {
  return !(file.access & Access.Public) && file.nestings.get(file.name)?.outer === file.superName &&
    file.methods.some(({ name, descriptor }) => name === "<init>" && descriptor.startsWith("(Ljava/lang/String;I"));
}

/** Whether the method's code is `throw new X(message)` with this message. */
export function onlyThrows(method: Member, message: string): boolean {
  const code = method.attribute("Code");
  if (!code) return false;
  const at = code.at + 8, { bytes } = code;
  const [NEW, DUP, LDC, LDC_W] = [0xbb, 0x59, 0x12, 0x13];
  if (bytes[at] !== NEW || bytes[at + 3] !== DUP || (bytes[at + 4] !== LDC && bytes[at + 4] !== LDC_W)) return false;
  const index = bytes[at + 4] === LDC ? bytes[at + 5] : bytes[at + 5] << 8 | bytes[at + 6];
  return method.file.pool.constant(index, "Ljava/lang/String;").value === message;
}
