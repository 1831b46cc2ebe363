import type { SourceFile } from "../../extract/tree/source_file.ts";
import { treeExtractor } from "../../extract/tree/tree_extractor.ts";
import { emitModuleStatements } from "./generated/ts/emitters.ts";
import { ModuleFinder } from "./imports/module_finder.ts";
import { ModuleMembers } from "./imports/module_members.ts";
import { planRoots } from "./imports/roots.ts";
import { type ModuleSummary, summarize, summaryText } from "./scopes/module_summary.ts";
import { Scope } from "./scopes/scope.ts";
import { decodeAsDeclared } from "./syntax/coding.ts";
import { parsePython } from "./syntax/parse.ts";
import { Context } from "./translate/context.ts";
import { block } from "./translate/statements.ts";

/** Extracts Python. */
export const extractor = treeExtractor({
  grammar: "python",
  extras: { comments: ["comment"], ignored: ["line_continuation"] },
  plan: planRoots,
  outline: (root, text) => summaryText(summarize(root, text)),
  decode: decodeAsDeclared,
  parse: parsePython,
  open(plan, _host, _parse, readAhead) {
    const summaries = new Map<string, ModuleSummary>();
    const members = new ModuleMembers(new ModuleFinder(plan), (path) => {
      if (!summaries.has(path)) {
        const { root, text } = readAhead(path);
        summaries.set(path, summarize(root, text));
      }
      return summaries.get(path)!;
    });
    return (file) => {
      if (!summaries.has(file.path)) summaries.set(file.path, summarize(file.tree.root, file.text));
      translate(file, members);
    };
  },
});

function translate(file: SourceFile, members: ModuleMembers): void {
  const cx = new Context(file, members);
  const module = cx.moduleLabel(cx.module);
  const scope = new Scope("module", module, members.namespaceOf(cx.module));
  for (const name of scope.names.keys()) if (name !== "*") cx.moduleVariable(cx.module, name);
  block(cx, file.tree.root, scope).forEach((statement, index) =>
    emitModuleStatements(file.trap, module, index, statement)
  );
}
