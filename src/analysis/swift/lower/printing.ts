/** What becomes visible when a value is turned into text. */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import type * as swift from "../generated/elements.ts";
import { essenceOf, nominalOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { named, readProperty } from "./places.ts";

/** Deeper values are taken to show all that they hold. */
const MAX_DEPTH = 3;

/** Printing asks a type for its `description`, debugging first for its `debugDescription`, and reflection for neither. */
export type Manner = "print" | "debug" | "reflect";

/** The part of a value that its text shows: its description, or a structure's properties, but not a class's. */
export function shown(
  body: Body,
  value: Value,
  type: swift.Type | undefined,
  site: Site,
  manner: Manner = "print",
  depth = 0,
): Value {
  const { code, lowering } = body;
  const { declarations } = lowering;
  if (value === NO_VALUE || depth > MAX_DEPTH) return value;
  if (type?.is === "ArrayType" && nominalOf(essenceOf(type.arguments[0]))) {
    return shown(body, code.load(value, ELEMENT, site), essenceOf(type.arguments[0]), site, manner, depth + 1);
  }
  const nominal = nominalOf(type);
  if (nominal === undefined) return value;
  const names =
    { print: ["description", "debugDescription"], debug: ["debugDescription", "description"], reflect: [] }[manner];
  const description = names.map((name) => declarations.memberOf(nominal, name)).find((member) =>
    member?.is === "VarDecl"
  );
  const isDescribed = description && (nominal.is !== "StructDecl" || declarations.accessorOf(description, "get"));
  if (isDescribed) return readProperty(body, value, description.name, site, description);
  if (nominal.is === "EnumDecl" || nominal.is === "ProtocolDecl") return value;
  const properties = declarations.storedPropertiesOf(nominal);
  if (nominal.is !== "StructDecl" && manner !== "reflect") return properties.length === 0 ? value : NO_VALUE;
  const parts = properties.map((property) => {
    const part = code.load(value, lowering.field(property.name), site);
    const from = property.isLet ? declarations.bindings.get(property)?.initializer : undefined;
    const tagged = lowering.masked.has(property) ? part : named(body, property, part, site, from);
    return shown(body, tagged, typeOf(property), site, manner, depth + 1);
  });
  return code.derive([code.load(value, lowering.whole, site), ...parts], site);
}
