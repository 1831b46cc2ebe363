/** The access paths in the `input` and `output` columns of models. */

/** The position of the receiver among arguments and parameters. */
export const THIS = -1;

/** One step of an access path. */
export type Token =
  | { readonly kind: "Argument" | "Parameter" | "ReturnValue"; readonly index: number }
  | { readonly kind: "Field" | "SyntheticGlobal"; readonly name: string }
  | { readonly kind: "Element" | "MapKey" | "MapValue" | "WithElement" | "WithoutElement" };

/** An access path with no ranges left in it. The empty one is the modelled field or parameter itself. */
export type Spec = readonly Token[];

/** What a bare `Argument` or `Parameter` stands for, and how far a range may run. */
const MAX_POSITIONS = 32;
const TOKEN = /([A-Za-z]+)(?:\[([^\]]*)\])?(?:\.(?!$)|$)/y;
const RANGE = /^(-?\d+)(?:\.\.(\d*))?$/;

/** Text that is no access path in any language's models. */
export class SpecSyntaxError extends Error {}

/** Every path that the text stands for; undefined if it is well formed but has a step that we do not interpret. */
export function parseSpec(text: string): Spec[] | undefined {
  let specs: Spec[] | undefined = [[]];
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) throw new SpecSyntaxError(`${JSON.stringify(text)} is not an access path`);
    at = TOKEN.lastIndex;
    const choices = tokensOf(match[1], match[2]);
    specs = choices && specs?.flatMap((spec) => choices.map((token) => [...spec, token]));
    if (specs && specs.length > MAX_POSITIONS ** 2) specs = undefined;
  }
  return specs;
}

function tokensOf(kind: string, operand: string | undefined): Token[] | undefined {
  switch (kind) {
    case "Argument":
    case "Parameter":
      return positionsOf(operand ?? "0..").map((index) => ({ kind, index }));
    case "ReturnValue":
      return positionsOf(operand ?? "0").map((index) => ({ kind, index }));
    case "Field":
    case "SyntheticField":
    case "SyntheticGlobal":
      if (!operand) throw new SpecSyntaxError(`${kind} needs a name in brackets`);
      // The one value of a holder, such as a future, must meet the rows and inferences that call it an element.
      if (kind === "SyntheticField" && operand.endsWith(".value")) return [{ kind: "Element" }];
      return [{ kind: kind === "SyntheticGlobal" ? kind : "Field", name: operand }];
    case "ArrayElement":
      return [{ kind: "Element" }];
    case "Element":
    case "MapKey":
    case "MapValue":
    case "WithElement":
    case "WithoutElement":
      return [{ kind }];
    default:
      return undefined;
  }
}

function positionsOf(list: string): number[] {
  return list.split(",").map((item) => item.trim()).flatMap((item) => {
    if (item === "this" || item === "receiver" || item === "self") return [THIS];
    const match = RANGE.exec(item);
    const first = Number(match?.[1]);
    const last = match?.[2] === undefined ? first : match[2] === "" ? Infinity : Number(match[2]);
    if (!(first >= THIS && first <= last)) {
      throw new SpecSyntaxError(`${JSON.stringify(item)} is not "this", a position or a range such as 0..2`);
    }
    return Array.from({ length: Math.min(last - first + 1, MAX_POSITIONS) }, (_, i) => first + i);
  });
}
