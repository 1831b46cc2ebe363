import type { SourceFile } from "../../extract/tree/source_file.ts";
import { treeExtractor } from "../../extract/tree/tree_extractor.ts";
import { SourceUnit } from "./generated/ts/classes.ts";
import { Project } from "./symbols/modules.ts";
import { outlineOf } from "./symbols/outline.ts";
import { forgetFile } from "./syntax/file_memo.ts";
import { itemsOf } from "./syntax/nodes.ts";
import { parseSwift } from "./syntax/parse.ts";
import { planTargets } from "./targets.ts";
import { Context } from "./translate/context.ts";
import { items } from "./translate/statements.ts";

/** Extracts Swift. */
export const extractor = treeExtractor({
  grammar: "swift",
  extras: { comments: ["comment", "multiline_comment"] },
  plan: planTargets,
  outline: outlineOf,
  parse: parseSwift,
  open(targets, _host, _parse, readAhead) {
    const project = new Project(targets, (path) => readAhead(path).root);
    return (file) => translate(file, project);
  },
});

function translate(file: SourceFile, project: Project): void {
  const { root } = file.tree;
  const { scope, declarations } = project.summaryOf(file.path, root);
  const cx = new Context(file, declarations);
  file.emit(SourceUnit, { start: 0, end: file.text.length }, () => ({
    moduleDecl: cx.module(scope.unit.module.target.name),
    // What a `guard` at the top level declares is for this file alone.
    items: root.type === "ERROR" ? [file.unspecified(root)] : items(cx, itemsOf(root), scope.child()),
  }));
  cx.finish();
  forgetFile();
}
