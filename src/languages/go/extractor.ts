import { basename } from "@std/path";
import type { SourceFile } from "../../extract/tree/source_file.ts";
import { treeExtractor } from "../../extract/tree/tree_extractor.ts";
import { portablePath } from "../../platform/paths.ts";
import { FileScope } from "./check/file_scope.ts";
import { CompilationUnit } from "./generated/ts/classes.ts";
import { planProject } from "./project/modules.ts";
import { Packages } from "./project/packages.ts";
import { platformsOf } from "./project/platforms.ts";
import { parseGo } from "./syntax/parse.ts";
import { Entities } from "./translate/entities.ts";
import { statement } from "./translate/statements.ts";

/** Extracts Go. */
export const extractor = treeExtractor({
  grammar: "go",
  extras: { comments: ["comment"] },
  plan: planProject,
  parse: parseGo,
  open(layout, host, parse) {
    const packages = new Packages(layout, host, parse);
    return (file) => translateFile(file, packages);
  },
});

function translateFile(file: SourceFile, packages: Packages): void {
  const { path, text, tree: { root } } = file;
  const home = packages.around(portablePath(path, ".."), text);
  const { scope } = new FileScope(home, path, root, platformsOf(basename(path), text));
  const cx = { file, scope, entities: new Entities(file.trap) };
  file.emit(CompilationUnit, root, () => ({
    package: cx.entities.symbol<"package_symbol">(home.symbol),
    decls: root.named.map((node) => statement(node, cx)),
  }));
}
