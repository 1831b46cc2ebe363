/** Puts a project's sources, its Java declarations and its libraries together into one program. */
import { checkHeap } from "../../../platform/heap.ts";
import type { Module } from "../../jvm/model/module.ts";
import type { SymbolProvider } from "../../jvm/model/provider.ts";
import type { ClassSymbol, Unit } from "../../jvm/model/symbols.ts";
import { inferredSignatures } from "../symbols/inferred_signatures.ts";
import { ModuleSymbols } from "../symbols/module_symbols.ts";
import { SourceIndex } from "../symbols/source_index.ts";
import { type KotlinSource, SourceUnit } from "../symbols/source_unit.ts";
import type { CheckedFile, CheckedProgram } from "./checked_program.ts";
import { Bodies } from "./declarations/bodies.ts";

export interface ProgramInputs {
  readonly sources: readonly KotlinSource[];
  /** Opens the libraries, given a way for them to find classes in the sources. */
  readonly library: (sources: (id: string) => ClassSymbol | undefined) => SymbolProvider;
  /** Makes the Java sources' units, given what each module sees. */
  readonly javaUnits?: (finder: (module: Module) => SymbolProvider) => readonly Unit[];
}

/** Reads every file's declarations. Nothing is resolved or checked until it is asked for. */
export function checkProgram({ sources, library: openLibrary, javaUnits }: ProgramInputs): CheckedProgram {
  const index = new SourceIndex(), bodies = new Bodies();
  const library = openLibrary((id) => symbols.findSourceClass(id));
  const symbols: ModuleSymbols = new ModuleSymbols(index, library, undefined);
  const views = new Map<Module, ModuleSymbols>();
  const viewFrom = (module: Module) => {
    if (!views.has(module)) views.set(module, new ModuleSymbols(index, library, module));
    return views.get(module)!;
  };
  const units = new Map<string, SourceUnit>();
  for (const source of sources) {
    checkHeap();
    units.set(source.path, new SourceUnit(source, viewFrom(source.module), bodies));
  }
  for (const unit of units.values()) if (!unit.isScript) index.add(unit, unit.written);
  for (const unit of javaUnits?.(viewFrom) ?? []) index.add(unit, unit.declarations);
  return {
    symbols,
    file: (path) => checkedFile(units.get(path)!),
    bodyOf: (symbol) => bodies.bodyOf(symbol),
    defaultValueOf: (owner, parameter) => bodies.defaultValueOf(owner, parameter),
    delegationOf: (constructor) => bodies.delegationOf(constructor),
    initializersOf: (owner) => bodies.initializersOf(owner),
  };
}

function checkedFile(unit: SourceUnit): CheckedFile {
  return {
    unit,
    text: unit.text,
    comments: unit.syntax.comments,
    imports: unit.syntax.imports,
    inferredSignatures: () => inferredSignatures(unit),
    get syntaxProblems() {
      return unit.syntaxProblems;
    },
    get unresolvedConstants() {
      return unit.unresolvedConstants;
    },
    get unresolvedTypes() {
      return unit.unresolvedTypes;
    },
  };
}
