import type { Module } from "./module.ts";
import type { Declaration, Unit } from "./symbols.ts";
import { NONE } from "./types.ts";

/** The module of the classes that kotlinc did not compile. */
export const JAVA_MODULE: Module = { name: "", jvmDefault: "no-compatibility", dependsOn: NONE };

/** The unit of the class file that holds one class. A top-level class adds itself to `declarations`. */
export function classFileUnit(
  id: string,
  language: Unit["language"],
  module: Module,
): Unit & { readonly declarations: Declaration[] } {
  const binaryName = id.replaceAll(".", "$");
  return {
    kind: "unit",
    language,
    isSource: false,
    path: `${binaryName}.class`,
    packageName: id.slice(0, Math.max(0, id.lastIndexOf("/"))),
    facadeName: binaryName,
    module,
    declarations: [],
    annotations: NONE,
  };
}
