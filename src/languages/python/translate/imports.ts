import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as py from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import type { ModuleRef } from "../imports/module_finder.ts";
import type { Scope } from "../scopes/scope.ts";
import { boundName, entriesOf, fromOf, type ImportEntry } from "../syntax/imports.ts";
import type { Context } from "./context.ts";
import type { StmtId } from "./statements.ts";

/** Translates `import` and `from … import`, and resolves what they name. */
export function importStatement(cx: Context, node: TreeNode, scope: Scope): StmtId {
  const from = fromOf(node);
  const entries = entriesOf(node);
  if (from === undefined) {
    return cx.file.emit(
      py.ImportStmt,
      node,
      () => ({ names: entries.map((entry) => importedModule(cx, entry, scope)) }),
    );
  }
  return cx.file.emit(py.ImportFromStmt, node, () => {
    const module = load(cx, from).at(-1);
    const isWildcard = entries[0]?.name === "*";
    const named = isWildcard
      ? (module ? cx.members.exportsOf(module) : []).map((name) => ({ ...entries[0], name }))
      : entries;
    return {
      moduleName: from,
      imported: module && cx.moduleLabel(module),
      isWildcard,
      names: named.map((entry) => importedName(cx, entry, module, scope)),
    };
  });
}

function load(cx: Context, name: string): ModuleRef[] {
  const chain = cx.members.finder.resolve(name, cx.file.path);
  cx.load(chain);
  return chain;
}

function importedModule(cx: Context, entry: ImportEntry, scope: Scope): Id<"imported_module"> {
  return cx.file.emit(py.ImportedModule, entry.node, () => {
    const chain = load(cx, entry.name).map((module) => cx.moduleLabel(module));
    const imported = chain.at(-1)!;
    const bound = entry.alias === undefined ? chain[0] : imported;
    return { name: entry.name, imported, bound, target: cx.target(scope, boundName(entry)) };
  });
}

function importedName(cx: Context, entry: ImportEntry, from: ModuleRef | undefined, scope: Scope): Id<"imported_name"> {
  return cx.file.emit(py.ImportedName, entry.node, () => {
    const { name } = entry;
    const target = cx.target(scope, boundName(entry));
    if (from === undefined) return { name, target };
    const { isVariable, module } = cx.members.member(from, name, cx.loaded);
    if (module !== undefined && module === cx.members.finder.submodule(from, name)) cx.load([from, module]);
    return {
      name,
      target,
      source: isVariable ? cx.moduleVariable(from, name) : undefined,
      imported: module && cx.moduleLabel(module),
    };
  });
}
