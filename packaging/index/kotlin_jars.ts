import { Access, ClassFile, type Member } from "../../src/languages/jvm/classfile/class_file.ts";
import { memorySource, Zip } from "../../src/languages/jvm/classfile/zip.ts";
import { writeSignatures } from "./class_writer.ts";

/** A jar's classes without their code or local classes, and its module and built-ins files, by path. */
export function jarSignatures(jar: Uint8Array): Map<string, Uint8Array> {
  const zip = new Zip(memorySource(jar)), files = new Map<string, Uint8Array>();
  for (const folder of zip.folders()) {
    for (const name of zip.names(folder)) {
      const bytes = zip.read(folder, name);
      if (bytes && /\.kotlin_(module|builtins)$/.test(name)) files.set(`${folder}/${name}`, bytes);
      if (!bytes || !name.endsWith(".class") || folder.startsWith("META-INF")) continue;
      const file = new ClassFile(bytes), nesting = file.nestings.get(file.name);
      if (nesting && !nesting.outer) continue;
      files.set(`${folder}/${name}`, writeSignatures(file, file.fields, file.methods.filter(isDeclared)));
    }
  }
  return files;
}

/** Private and synthetic methods stay, since inline-only functions and the holders of annotations are among them. */
function isDeclared({ name, access }: Member): boolean {
  return !/^<clinit>$|^access\$|\$lambda[$-]/.test(name) && !(access & Access.Synthetic && name.endsWith("$default"));
}
