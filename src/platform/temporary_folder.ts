import { join } from "@std/path";
import { removeTree } from "./folder_tree.ts";
import { causeOf, UserError } from "./user_error.ts";

/** Where a database is to go. */
export interface DatabaseFolder extends Disposable {
  readonly path: string;
}

/** The folder that was given, or else one that is removed on disposal. `onTemporary` hears what is to be removed. */
export function givenOrTemporary(given: string | undefined, onTemporary?: (path: string) => void): DatabaseFolder {
  if (given !== undefined) return { path: given, [Symbol.dispose]() {} };
  try {
    const parent = Deno.makeTempDirSync({ prefix: "trapline-" });
    onTemporary?.(parent);
    return { path: join(parent, "db"), [Symbol.dispose]: () => removeTree(parent) };
  } catch (thrown) {
    throw new UserError(`cannot make a temporary folder: ${causeOf(thrown)}; set TMPDIR to another place`);
  }
}
