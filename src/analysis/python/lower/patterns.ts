import { CONSTANT_GUARD, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type * as py from "../generated/elements.ts";
import { allKnown, lastName } from "../syntax.ts";
import type { Body } from "./body.ts";
import { iterate, keyOf, listOf, loadItem, MAX_INDEX } from "./collections.ts";
import { condition, expression } from "./expressions.ts";
import { assign } from "./places.ts";
import { statements } from "./statements.ts";

type Pattern = py.Pattern | py.UnspecifiedElement;

/** Lowers a `match` statement. */
export function match(body: Body, stmt: py.MatchStmt): void {
  const { code } = body;
  const subject = expression(body, stmt.subject);
  const after = code.label();
  for (const { id, pattern, guard, statements: block } of allKnown(stmt.cases)) {
    const [matched, accepted, next] = [code.label(), code.label(), code.label()];
    const isCertain = pattern.is === "CapturePattern" && pattern.pattern === undefined;
    const test = isCertain
      ? code.boolean(true, id)
      : isConstant(pattern)
      ? code.guard(code.unknown(id), subject, true, CONSTANT_GUARD, id)
      : NO_VALUE;
    code.branch(test, matched, next);
    code.place(matched);
    capture(body, pattern, subject);
    if (guard) code.branch(condition(body, guard), accepted, next);
    code.place(accepted);
    statements(body, block);
    code.jump(after);
    code.place(next);
  }
  code.place(after);
}

function isConstant(pattern: Pattern): boolean {
  const inner = pattern.is === "CapturePattern" ? pattern.pattern : pattern;
  return inner?.is === "OrPattern"
    ? inner.alternatives.every(({ is }) => is === "ValuePattern")
    : inner?.is === "ValuePattern";
}

function capture(body: Body, pattern: Pattern | undefined, subject: Value): void {
  if (pattern === undefined) return;
  const { code, project: { contents } } = body;
  const site = pattern.id;
  const inner = (part: Pattern | undefined, value: Value) => body.nested(() => capture(body, part, value));
  switch (pattern.is) {
    case "CapturePattern":
      inner(pattern.pattern, subject);
      return pattern.target && assign(body, pattern.target, isConstant(pattern) ? code.unknown(site) : subject);
    case "StarPattern":
      return pattern.target && assign(body, pattern.target, subject);
    case "SequencePattern": {
      const star = pattern.elements.findIndex(({ is }) => is === "StarPattern");
      return pattern.elements.forEach((element, index) => {
        const item = index < (star < 0 ? MAX_INDEX : star)
          ? loadItem(body, subject, index, site)
          : iterate(body, subject, site);
        inner(element, index === star ? listOf(body, [item], site) : item);
      });
    }
    case "MappingPattern":
      pattern.keys.forEach((key, index) => {
        inner(
          pattern.values[index],
          loadItem(body, subject, keyOf(body, key.is === "ValuePattern" ? key.value : undefined), site),
        );
      });
      return void inner(pattern.rest, subject);
    case "ClassPattern":
      return pattern.arguments.forEach((part) =>
        inner(part, /^(int|float|bool)$/.test(lastName(pattern.className)) ? NO_VALUE : subject)
      );
    case "KeywordPattern":
      return void inner(
        pattern.pattern,
        code.merge(
          [contents.attribute(pattern.name), contents.whole].map((content) => code.load(subject, content, site)),
          site,
        ),
      );
    case "OrPattern":
      return void body.oneOf(pattern.alternatives.map((alternative) => () => inner(alternative, subject)), site);
  }
}
