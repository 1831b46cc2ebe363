/** Kotlin sources with a declaration of every shape, and the jars that `deno task fixtures` has kotlinc make of them. */
import { join } from "@std/path";
import type { JvmDefault } from "../../../../src/languages/jvm/model/module.ts";

export const CASES = join(import.meta.dirname!, "cases");
export const JVM_DEFAULT_MODES: readonly JvmDefault[] = ["disable", "enable", "no-compatibility"];

export function casesJar(mode: JvmDefault): string {
  return join(import.meta.dirname!, "compiled", `${mode}.jar`);
}
