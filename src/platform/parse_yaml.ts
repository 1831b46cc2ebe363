import { parse } from "@std/yaml";
import { messageOf, UserError } from "./user_error.ts";

/** The document in a file's text. Throws a `UserError` of one line that names the file. */
export function parseYaml(text: string, path: string): unknown {
  try {
    return parse(text);
  } catch (thrown) {
    const cause = messageOf(thrown).split("\n")[0].replace(/:$/, "")
      .replace("Maximum call stack size exceeded", "it is nested too deeply");
    throw new UserError(`${path}: invalid YAML: ${cause}`);
  }
}
