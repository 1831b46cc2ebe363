import { LAYOUT } from "../../../src/analysis/python/generated/elements.ts";
import { type AnyElement, readElements } from "../../../src/analysis/source/read_elements.ts";
import { extractedSources } from "../../support/extracted_sources.ts";

/** The top-level statements of each source, as they come back from the database. */
export async function treesOf(sources: readonly string[]): Promise<string[]> {
  using project = await extractedSources(
    "python",
    Object.fromEntries(sources.map((text, i) => [`m${i}.py`, `${text}\n`])),
  );
  const modules = readElements(project.database, LAYOUT).all("Module");
  return sources.map((_, i) => modules.find(({ name }) => name === `m${i}`)!.statements.map(shown).join("; "));
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(" ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const { is, id: _, ...fields } = value as AnyElement & Record<string, unknown>;
  if (is === "NameExpr" || is === "Variable" || is === "Module") return String(fields.name);
  if (is === "Literal") return String(fields.text);
  if (is === "UnspecifiedElement") return "?";
  if (is === "ExprStmt") return shown(fields.value);
  const parts = Object.entries(fields).filter(([, part]) => !Array.isArray(part) || part.length > 0)
    .sort(([a], [b]) => a < b ? -1 : 1).map(([name, part]) => part === true ? name : `${name}=${shown(part)}`);
  return `${is.replace(/(Expr|Stmt)$/, "")}(${parts.join(" ")})`;
}
