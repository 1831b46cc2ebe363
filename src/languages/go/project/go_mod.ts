/** What a `go.mod` file says about where packages are. */
export interface GoMod {
  /** Undefined if the file has no `module` line. */
  readonly path: string | undefined;
  /** The modules that are replaced by a folder, with that folder as it is written. */
  readonly replacements: ReadonlyMap<string, string>;
}

/** Reads the `module` and `replace` directives, and skips all else. */
export function parseGoMod(text: string): GoMod {
  let path: string | undefined;
  let block: string | undefined;
  const replacements = new Map<string, string>();
  for (const line of text.split("\n")) {
    const tokens = line.match(/\/\/.*|"[^"]*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g) ?? [];
    const words = tokens.filter((token) => !token.startsWith("//")).map((token) => token.replace(/^["`]|["`]$/g, ""));
    if (words[1] === "(" || words[0] === ")") {
      block = words.at(-1) === "(" ? words[0] : undefined;
      continue;
    }
    const [directive, subject, ...rest] = block === undefined ? words : [block, ...words];
    const target = rest[rest.indexOf("=>") + 1];
    if (directive === "module") path ??= subject;
    else if (directive === "replace" && /^(\.\.?(\/|$)|\/)/.test(target ?? "")) replacements.set(subject, target);
  }
  return { path, replacements };
}
