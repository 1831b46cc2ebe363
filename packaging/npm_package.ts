/** `deno task npm`, which npm runs before it packs: makes `dist/npm/`, the bundle and its launcher. */
import { fromFileUrl, join } from "@std/path";
import { removeTree } from "../src/platform/folder_tree.ts";
import { bundleInto, hideDynamicImports, RUN_BUNDLE } from "./bundle.ts";
import launcher from "./npm_launcher.js" with { type: "text" };

const folder = fromFileUrl(new URL("../dist/npm", import.meta.url));
removeTree(folder);
bundleInto(folder);
hideDynamicImports(folder);
Deno.writeTextFileSync(join(folder, "trapline.js"), launcher.replace("@ARGUMENTS@", RUN_BUNDLE.join(" ")), {
  mode: 0o755,
});
