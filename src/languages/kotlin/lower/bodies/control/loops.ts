import type { Kind, Label } from "../../../../../trap/mod.ts";
import { emitNamestrings } from "../../../../jvm/generated/emitters.ts";
import { StmtKind } from "../../../../jvm/generated/kinds.ts";
import type { Tags } from "../../../../jvm/generated/tags.ts";
import type { Block, For, Stmt, While } from "../../../check/tree.ts";
import type { Body, StmtParent } from "../body.ts";
import { lowerExpr, lowerExprAs } from "../expressions.ts";
import { block, declaration, filledIn, read, temporary } from "../nodes.ts";
import { lowerStatement } from "../statements.ts";
import { declareVariable } from "../values/variables.ts";

/** A `do` loop stands in a block, since its condition sees the variables of its body. */
export function lowerWhile(body: Body, loop: While, parent: StmtParent, index: number): void {
  const id = loop.doWhile
    ? loopStatement(body, StmtKind.dostmt, loop, body.stmt(StmtKind.block, parent, index, loop), 0)
    : loopStatement(body, StmtKind.whilestmt, loop, parent, index);
  if (!loop.doWhile) lowerExprAs(body, loop.condition, body.builtins.boolean, id, 0);
  lowerStatement(body, loop.body ?? block([], body.builtins.unit, loop), id, 1);
  if (loop.doWhile) lowerExprAs(body, loop.condition, body.builtins.boolean, id, 0);
}

/** Java's `for (x : xs)`, unless the iterator comes from an extension, which that could not express. */
export function lowerFor(body: Body, loop: For, parent: StmtParent, index: number): void {
  const usesExtension = [loop.iterator, loop.hasNext, loop.next].some((call) =>
    call.kind === "Call" && call.extensionReceiver
  );
  if (usesExtension) return lowerStatement(body, asIteratorLoop(body, loop), parent, index);
  const id = loopStatement(body, StmtKind.enhancedforstmt, loop, parent, index);
  declareVariable(body, loop.variable, undefined, id, 0, loop.variable);
  lowerExpr(body, loop.iterable, id, 1);
  lowerStatement(
    body,
    !loop.destructuring && loop.body?.kind === "Block" ? loop.body : iteration(body, loop, []),
    id,
    2,
  );
}

function asIteratorLoop(body: Body, loop: For): Block {
  const { label, iterable: { start, end } } = loop;
  const held = temporary("<iterator>", { type: loop.iterator.type, start, end });
  const iterator = read(held, held);
  const whileLoop: While = {
    kind: "While",
    label,
    doWhile: false,
    condition: filledIn(loop.hasNext, { iterator }),
    body: iteration(body, loop, [declaration(loop.variable, filledIn(loop.next, { iterator }))]),
    start: loop.start,
    end: loop.end,
  };
  return block([declaration(held, loop.iterator), whileLoop], body.builtins.unit, loop);
}

function iteration(body: Body, loop: For, statements: Stmt[]): Block {
  if (loop.destructuring) statements.push(loop.destructuring);
  if (loop.body) statements.push(loop.body);
  return block(statements, body.builtins.unit, loop.body ?? loop);
}

function loopStatement<Tag extends Tags["stmt"]>(
  body: Body,
  kind: Kind<Tag>,
  loop: While | For,
  parent: StmtParent,
  index: number,
): Label<Tag> {
  if (loop.label === undefined) return body.stmt(kind, parent, index, loop);
  const labelled = body.stmt(StmtKind.labeledstmt, parent, index, loop);
  emitNamestrings(body.trap, loop.label, "", labelled);
  return body.stmt(kind, labelled, 0, loop);
}
