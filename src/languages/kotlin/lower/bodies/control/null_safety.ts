/** `?.` and `?:`, each a test of a temporary against `null`. */
import type { SourceSpan } from "../../../../jvm/model/symbols.ts";
import { NONE, type Type } from "../../../../jvm/model/types.ts";
import type { Block, Elvis, Equality, Expr, LocalVariable, SafeAccess, When } from "../../../check/tree.ts";
import type { Body } from "../body.ts";
import { block, declaration, literal, read, temporary } from "../nodes.ts";
import { selectorSpan } from "../spans.ts";

/** `a?.b` is `{ val tmp = a; when { tmp == null -> null; else -> tmp.b } }`. */
export function safeAccessAsWhen(body: Body, safe: SafeAccess): Block {
  const { receiver, access } = safe;
  const type = access.kind === "Assign" ? access.type : safe.type;
  const span = selectorSpan(safe);
  const held = temporary("safe_receiver", receiver, true);
  const nothing = literal(undefined, body.builtins.nullableNothing, span);
  const choice = choiceByNull(body, held, nothing, access, type, span);
  return block([declaration(held, receiver, safe.subject), choice], type, span);
}

/** `a ?: b` is `{ val tmp = a; when { tmp == null -> b; else -> tmp } }`. */
export function elvisAsWhen(body: Body, elvis: Elvis): Block {
  const { left, type } = elvis;
  const held = temporary("elvis_lhs", left, true);
  const choice = choiceByNull(body, held, elvis.right, read(held, elvis), type, elvis);
  return block([declaration(held, left), choice], type, elvis);
}

function choiceByNull(
  body: Body,
  held: LocalVariable,
  ifNull: Expr,
  otherwise: Expr,
  type: Type,
  span: SourceSpan,
): When {
  const { start, end } = span;
  const isNull: Equality = {
    kind: "Equality",
    operator: "==",
    left: read(held, span),
    right: literal(undefined, body.builtins.nullableNothing, span),
    type: body.builtins.boolean,
    start,
    end,
  };
  const branches = [
    { conditions: [isNull], guard: undefined, body: ifNull, start, end },
    { conditions: NONE, guard: undefined, body: otherwise, start, end },
  ];
  return { kind: "When", subject: undefined, branches, exhaustive: false, type, start, end };
}
