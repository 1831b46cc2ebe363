import { readText } from "../../platform/read_file.ts";

/** The properties in the documentation comment that opens a query, such as `kind` for `@kind problem`. */
export function readMetadata(path: string): ReadonlyMap<string, string> {
  const comment = /^(?:\s|\/\/.*\n|\/\*(?!\*)[^]*?\*\/)*\/\*\*([^]*?)\*\//.exec(readText(path))?.[1] ?? "";
  const properties = comment.replace(/^[ \t]*\*/gm, "").split(/^\s*@/m).slice(1);
  return new Map(properties.map((property) => {
    const [key, ...words] = property.trim().split(/\s+/);
    return [key, words.join(" ")];
  }));
}
