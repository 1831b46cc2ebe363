/** From the cells of a row to a `Model`. */
import { UserError } from "../../../platform/user_error.ts";
import type { Effect, Model } from "./model.ts";
import { parseSpec, type Spec, SpecSyntaxError } from "./spec.ts";

const MEMBER = ["package", "type", "subtypes", "name", "signature", "ext"];

/** The columns of each extensible predicate that we interpret. */
export const COLUMNS: ReadonlyMap<string, readonly string[]> = new Map([
  ["sourceModel", [...MEMBER, "output", "kind", "provenance"]],
  ["sinkModel", [...MEMBER, "input", "kind", "provenance"]],
  ["summaryModel", [...MEMBER, "input", "output", "kind", "provenance"]],
  ["barrierModel", [...MEMBER, "output", "kind", "provenance"]],
  ["barrierGuardModel", [...MEMBER, "input", "acceptingValue", "kind", "provenance"]],
  ["neutralModel", ["package", "type", "name", "signature", "kind", "provenance"]],
]);

type Cells = Readonly<Record<string, string | undefined>>;

/** Why a well-formed row cannot be used. */
class Unusable extends Error {}

const specs = new Map<string, Spec[] | undefined>();

/** The model, or the reason why the row cannot be used. Throws a `UserError` if it is malformed. */
export function readRow(extensible: string, row: unknown, where: string): Model | string {
  const cells = cellsOf(COLUMNS.get(extensible)!, row, where);
  const { signature = "", ext = "" } = cells;
  if (!/^(\(.*\))?$/.test(signature)) {
    throw new UserError(`${where}: the signature must be empty or in parentheses, not ${JSON.stringify(signature)}`);
  }
  try {
    const effects = effectsIn(extensible, cells);
    if (ext !== "" && ext !== "Annotated") return `the ext ${JSON.stringify(ext)} is unknown`;
    return {
      namespace: cells.package!,
      type: cells.type!,
      subtypes: cells.subtypes === "true",
      name: cells.name!,
      signature: signature === "" ? undefined : signature.slice(1, -1).split(",").map((t) => t.trim()).filter(Boolean),
      isAnnotated: ext === "Annotated",
      effects: cells.provenance!.endsWith("generated")
        ? effects.map((effect) => ({ ...effect, isGenerated: true }))
        : effects,
      where,
    };
  } catch (thrown) {
    if (thrown instanceof Unusable) return thrown.message;
    throw thrown instanceof SpecSyntaxError ? new UserError(`${where}: ${thrown.message}`) : thrown;
  }
}

function cellsOf(columns: readonly string[], row: unknown, where: string): Cells {
  if (!Array.isArray(row) || row.length !== columns.length) {
    const found = Array.isArray(row) ? `, not ${row.length}` : "";
    throw new UserError(`${where}: a row must be a list of ${columns.length} values (${columns.join(", ")})${found}`);
  }
  const cells: Record<string, string> = {};
  columns.forEach((column, i) => {
    const isFlag = column === "subtypes" || column === "acceptingValue" && typeof row[i] === "boolean";
    const isValid = isFlag ? /^(true|false)$/i.test(String(row[i])) : typeof row[i] === "string";
    if (!isValid) throw new UserError(`${where}: ${column} must be ${isFlag ? "true or false" : "a string"}`);
    cells[column] = isFlag ? String(row[i]).toLowerCase() : row[i];
  });
  return cells;
}

function effectsIn(extensible: string, { input, output, kind = "", acceptingValue }: Cells): Effect[] {
  switch (extensible) {
    case "sourceModel":
      return specsOf(output!).map((output) => ({ role: "source", output, kind }));
    case "barrierModel":
      return specsOf(output!).map((output) => ({ role: "barrier", output, kind }));
    case "sinkModel":
      return specsOf(input!).map((input) => ({ role: "sink", input, kind }));
    case "barrierGuardModel":
      if (acceptingValue !== "true" && acceptingValue !== "false") {
        throw new Unusable("only guards that accept by true or false are interpreted");
      }
      return specsOf(input!).map((input) => ({ role: "guard", input, safeIf: acceptingValue === "true", kind }));
    case "summaryModel":
      return summariesOf(input!, output!, kind);
    default:
      return [{ role: "neutral", kind }];
  }
}

function summariesOf(from: string, to: string, kind: string): Effect[] {
  if (kind !== "value" && kind !== "taint") {
    throw new SpecSyntaxError(`a summary's kind must be "value" or "taint", not ${JSON.stringify(kind)}`);
  }
  const [inputs, outputs] = [specsOf(from), specsOf(to)];
  if (from === "" || to === "") throw new Unusable("a summary has no input or no output");
  const keepsValue = kind === "value";
  return inputs.flatMap((input) => outputs.map((output): Effect => ({ role: "summary", input, output, keepsValue })));
}

function specsOf(text: string): Spec[] {
  if (!specs.has(text)) specs.set(text, parseSpec(text));
  const parsed = specs.get(text);
  if (!parsed) throw new Unusable("an access path has a step that is unknown");
  if (!/^(Argument|Parameter|ReturnValue|SyntheticGlobal|$)/.test(text)) {
    throw new Unusable("an access path does not start at an argument, parameter, result or global");
  }
  return parsed;
}
