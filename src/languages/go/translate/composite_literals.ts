import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { fieldsOf, findMember, type Member, typeOfMember } from "../check/members.ts";
import { coreOf, elementOf, type Type, UNKNOWN } from "../check/types.ts";
import * as go from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { formOf, unwrapped } from "../syntax/shapes.ts";
import type { Context } from "./context.ts";
import { expression } from "./expressions.ts";
import { name, typed } from "./names.ts";

/** The entries in the braces of a literal of some type. */
export function entries(body: TreeNode, written: Type, cx: Context): Id<"literal_entry">[] {
  // In `[]*T{{…}}` the inner literal stands for `&T{…}`.
  const type = coreOf(written).is === "pointer" ? elementOf(coreOf(written)) : written;
  const core = coreOf(type);
  const fields = fieldsOf(type);
  return body.named.map((entry, position) =>
    cx.file.emit(go.LiteralEntry, entry, () => {
      const isKeyed = entry.type === "keyed_element";
      const key = isKeyed ? unwrapped(entry.need("key")) : undefined;
      const value = unwrapped(isKeyed ? entry.need("value") : entry);
      // Where the type cannot be seen, a bare name is far more often a field than a map's key.
      const namesField = key && formOf(key) === "name" && (core.is === "struct" || core.is === "unknown");
      const field: Member | undefined = namesField ? findMember(type, key.text) : key ? undefined : fields[position];
      const valueType = field ? typeOfMember(field) : core.is === "struct" ? UNKNOWN : elementOf(core);
      return {
        key: namesField
          ? name(key, { symbol: field?.symbol, type: valueType }, cx)
          : key && element(key, core.is === "map" ? core.parts[0] : UNKNOWN, cx),
        value: element(value, valueType, cx),
        field: field && cx.entities.symbol(field.symbol),
      };
    })
  );
}

function element(node: TreeNode, type: Type, cx: Context): ReturnType<typeof expression> {
  if (node.type !== "literal_value") return expression(node, cx);
  return cx.file.emit(go.CompositeLiteral, node, () => ({ ...typed({ type }, cx), entries: entries(node, type, cx) }));
}
