import { interned } from "../../../platform/interned.ts";
import type { Module } from "./module.ts";
import type { Declaration, Unit } from "./symbols.ts";
import { NONE } from "./types.ts";

/** The module of the classes that kotlinc did not compile. */
export const JAVA_MODULE: Module = { name: "", jvmDefault: "no-compatibility", dependsOn: NONE };

/** The unit of the class file that holds one class. A top-level class adds itself to `declarations`. */
export class ClassFileUnit implements Unit {
  readonly kind = "unit";
  readonly isSource = false;
  readonly path: string;
  readonly packageName: string;
  readonly facadeName: string;
  readonly declarations: Declaration[] = [];
  readonly annotations = NONE;
  #module: Module | (() => Module);

  /** A module that takes work to find may be given as a function, which is called when it is first needed. */
  constructor(id: string, readonly language: Unit["language"], module: Module | (() => Module)) {
    this.facadeName = id.replaceAll(".", "$");
    this.path = `${this.facadeName}.class`;
    this.packageName = interned(id.slice(0, Math.max(0, id.lastIndexOf("/"))));
    this.#module = module;
  }

  get module(): Module {
    return typeof this.#module === "function" ? this.#module = this.#module() : this.#module;
  }
}
