/** The YAML of a file of data extensions. */
import { parseYaml } from "./parse_yaml.ts";
import { UserError } from "./user_error.ts";

/** The rows that one entry of `extensions` adds to a predicate. */
export interface Extension {
  readonly pack: string;
  readonly extensible: string;
  readonly rows: readonly Row[];
}

interface Row {
  readonly cells: unknown;
  /** The file and row, for messages. */
  readonly where: string;
}

/** Rows that were taken out of the text, with their lines. */
type Run = { readonly cells: unknown; readonly line: number }[];

const CELL = String.raw`(?:"[^"\\\x00-\x1f]*"|[Tt]rue|[Ff]alse)`;
const PLAIN_ROW = new RegExp(String.raw`^( *- +)(\[ *${CELL}(?: *, *${CELL})* *\])(?: +#.*| *)$`);
const RUN_MARK = "\u{e000}";

/** Undefined if the document has no `extensions`. Throws a `UserError` if it is malformed. */
export function readExtensions(text: string, path: string): Extension[] | undefined {
  const runs: Run[] = [];
  const document = parseYaml(text.includes(RUN_MARK) ? text : withoutPlainRows(text, runs), path);
  if (!isMapping(document) || !("extensions" in document)) return undefined;
  const extensions = document.extensions ?? [];
  if (!Array.isArray(extensions)) throw new UserError(`${path}: "extensions" must be a list`);
  return extensions.map((entry: unknown, index) => {
    const { addsTo, data = undefined } = isMapping(entry) ? entry : { addsTo: undefined };
    const { pack, extensible } = isMapping(addsTo) ? addsTo : { pack: undefined, extensible: undefined };
    if (typeof pack !== "string" || typeof extensible !== "string" || data !== null && !Array.isArray(data)) {
      throw new UserError(
        `${path}: extension ${index + 1} needs "addsTo", with "pack" and "extensible", and a list "data"`,
      );
    }
    const rows = (data ?? []).flatMap((cells: unknown): { cells: unknown; line?: number }[] =>
      typeof cells === "string" && cells.startsWith(RUN_MARK) && runs[Number(cells.slice(1))] || [{ cells }]
    ).map(({ cells, line }, i) => ({
      cells,
      where: `${path}${line ? `:${line}` : ""}: row ${i + 1} of ${extensible}`,
    }));
    const damaged = rows.find(({ cells }) => Array.isArray(cells) && cells.some(hasInvalidBytes));
    if (damaged !== undefined) throw new UserError(`${damaged.where}: it is not valid text; save the file as UTF-8`);
    return { pack, extensible, rows };
  });
}

/** Nearly every row is one line that is almost JSON. Reading those apart is many times faster, and keeps their lines. */
function withoutPlainRows(text: string, runs: Run[]): string {
  let openPrefix: string | undefined;
  return text.split(/\r?\n/).map((line, index) => {
    const [, prefix, row] = PLAIN_ROW.exec(line) ?? [];
    const continues = prefix === openPrefix;
    openPrefix = prefix;
    if (prefix === undefined) return line;
    const cells = JSON.parse(row.replace(/"[^"]*"|[TF]/g, (token) => token.length > 1 ? token : token.toLowerCase()));
    if (!continues) runs.push([]);
    runs.at(-1)!.push({ cells, line: index + 1 });
    return continues ? "" : `${prefix}"${RUN_MARK}${runs.length - 1}"`;
  }).join("\n");
}

/** Decoding has put U+FFFD in their place, so the row would match nothing. */
function hasInvalidBytes(cell: unknown): boolean {
  return typeof cell === "string" && cell.includes("\ufffd");
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
