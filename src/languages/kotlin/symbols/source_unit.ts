/** A Kotlin source file, and the symbols of its top-level declarations. */
import { interned } from "../../../platform/interned.ts";
import type { Annotation } from "../../jvm/model/annotations.ts";
import type { Module } from "../../jvm/model/module.ts";
import type { Outline } from "../../jvm/model/outline.ts";
import type { Declaration, SourceSpan, Unit } from "../../jvm/model/symbols.ts";
import type { Block, DeferredBlock, KotlinFile, Statement, SyntaxProblem } from "../syntax/ast.ts";
import { parseDeferredBlock, parseKotlin } from "../syntax/parse.ts";
import { resolveAnnotations } from "./annotations.ts";
import { isActualized } from "./expect_actual.ts";
import { FileScope, subpackage } from "./file_scope.ts";
import type { Inferrer } from "./inferrer.ts";
import type { ModuleSymbols } from "./module_symbols.ts";
import { NameTable } from "./name_table.ts";
import { kotlinOutline } from "./outline.ts";
import { Scope } from "./scope.ts";
import { SourceAlias } from "./source_alias.ts";
import { SourceClass } from "./source_class.ts";
import { SourceFunction } from "./source_function.ts";
import { SourceProperty } from "./source_property.ts";

export interface KotlinSource {
  readonly path: string;
  readonly text: string;
  readonly module: Module;
}

export type UnresolvedType = SourceSpan & { readonly name: string };

export class SourceUnit implements Unit {
  readonly kind = "unit";
  readonly language = "kotlin";
  readonly isSource = true;
  readonly path: string;
  readonly text: string;
  readonly module: Module;
  readonly isScript: boolean;
  /** It is in a source set that every platform shares. */
  readonly isCommon: boolean;
  readonly syntax: KotlinFile;
  readonly packageName: string;
  readonly scope: Scope;
  /** Every top-level declaration, `expect` ones included. */
  readonly written: readonly Declaration[];
  readonly #bodyProblems = new Map<number, readonly SyntaxProblem[]>();
  readonly #unresolvedTypes = new Map<number, UnresolvedType>();
  readonly #unresolvedConstants = new Map<number, UnresolvedType>();
  #declared: NameTable | undefined;
  #declarations: readonly Declaration[] | undefined;
  #annotations: readonly Annotation[] | undefined;
  #facadeName: string | undefined;
  #outline: Outline | undefined;

  constructor({ path, text, module }: KotlinSource, readonly symbols: ModuleSymbols, readonly inferrer: Inferrer) {
    this.path = path;
    this.text = text;
    this.module = module;
    this.isScript = path.endsWith(".kts");
    this.isCommon = /[\\/]common(Main|Test)[\\/]/.test(path);
    this.syntax = parseKotlin(text, { script: this.isScript, deferBodies: true });
    this.packageName = interned(this.syntax.packageName.replaceAll(".", "/"));
    this.scope = new Scope(new FileScope(this, symbols), undefined);
    this.written = this.syntax.members.flatMap((member) => this.#declare(member) ?? []);
  }

  #declare(member: Statement): Declaration | undefined {
    switch (member.kind) {
      case "Class":
        return new SourceClass(member, this, this.scope);
      case "Function":
        return new SourceFunction(member, this, this.scope);
      case "Property":
        return new SourceProperty(member, this, this.scope);
      case "TypeAlias":
        return new SourceAlias(member, this, this.scope);
      default:
        return undefined;
    }
  }

  get declared(): NameTable {
    return this.#declared ??= new NameTable(this.written);
  }

  get declarations(): readonly Declaration[] {
    return this.#declarations ??= this.written.filter((declaration) => !isActualized(declaration));
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= resolveAnnotations(this.syntax.annotations, this.scope);
  }

  get facadeName(): string {
    if (this.#facadeName) return this.#facadeName;
    const packageName = this.#fileAnnotationText("kotlin/jvm/JvmPackageName")?.replaceAll(".", "/");
    const name = this.#fileAnnotationText("kotlin/jvm/JvmName") ?? this.#classNameFromPath();
    return this.#facadeName = subpackage(packageName ?? this.packageName, name);
  }

  #fileAnnotationText(id: string): string | undefined {
    const value = this.annotations.find(({ symbol }) => symbol.id === id)?.values.get("name");
    return value?.kind === "string" ? value.value : undefined;
  }

  /** `my-file.kt` gives `My_fileKt`, and `1st.kt` gives `_1stKt`. A script's class has no suffix. */
  #classNameFromPath(): string {
    const stem = this.path.slice(this.path.lastIndexOf("/") + 1).replace(/\.kts?$/, "").replace(
      /[^\p{L}\p{Nd}]/gu,
      "_",
    );
    const name = /^[\p{L}_]/u.test(stem) ? stem.replace(/^[a-z]/, (letter) => letter.toUpperCase()) : `_${stem}`;
    return this.isScript ? name : `${name}Kt`;
  }

  placeOf(offset: number): string {
    return (this.#outline ??= kotlinOutline(this.syntax, this.text)).placeOf(offset);
  }

  /** Parses a body that was skipped, and notes its syntax problems. */
  blockOf(body: Block | DeferredBlock): Block {
    if (body.kind === "Block") return body;
    const { block, problems } = parseDeferredBlock(this.text, body);
    if (problems.length > 0) this.#bodyProblems.set(body.start, problems);
    return block;
  }

  get syntaxProblems(): SyntaxProblem[] {
    return [...this.syntax.problems, ...[...this.#bodyProblems.values()].flat()].sort(byStart);
  }

  reportUnresolvedType({ start, end }: SourceSpan, name: string): void {
    this.#unresolvedTypes.set(start, { start, end, name });
  }

  /** A name in an annotation's argument, which is no part of any body. */
  reportUnresolvedConstant({ start, end }: SourceSpan, name: string): void {
    this.#unresolvedConstants.set(start, { start, end, name });
  }

  get unresolvedConstants(): UnresolvedType[] {
    return [...this.#unresolvedConstants.values()].sort(byStart);
  }

  get unresolvedTypes(): UnresolvedType[] {
    return [...this.#unresolvedTypes.values()].sort(byStart);
  }
}

function byStart(a: SourceSpan, b: SourceSpan): number {
  return a.start - b.start;
}
