/** Declarations of local variables. */
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { type Type, UNKNOWN } from "../../../jvm/model/types.ts";
import { withTrailingComment } from "../../symbols/source_property.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import { Modifier, type NameBinding, type PatternBinding, type PropertyDecl } from "../../syntax/ast.ts";
import { castIfNeeded } from "../calls/call_builder.ts";
import { writtenReceiver } from "../calls/call_site.ts";
import { resolveOperator } from "../calls/resolve.ts";
import { type Checker, Use } from "../checker.ts";
import { checkDelegate } from "../declarations/delegates.ts";
import { withoutSmartCast } from "../flow/implications.ts";
import type { BodyScope } from "../lookup/body_scope.ts";
import type { Destructuring, Expr, LocalDeclaration, LocalVariable } from "../tree.ts";
import { selectProperty } from "./access.ts";
import { checkExpression } from "./expression.ts";

export function declareVariable(
  checker: Checker,
  { start, end }: SourceSpan,
  name: string,
  type: Type,
  mutable = false,
  lateinit = false,
): LocalVariable {
  const variable: LocalVariable = {
    kind: "local",
    start,
    end,
    type: checker.final(type),
    name,
    mutable,
    lateinit,
    delegate: undefined,
  };
  (checker.scope as BodyScope).declare(variable);
  return checker.agenda.settle(variable);
}

export function checkLocalProperty(checker: Checker, syntax: PropertyDecl): LocalDeclaration {
  const { name, mutable } = syntax, declared = syntax.type && resolveType(syntax.type, checker.scope);
  const span = withTrailingComment(syntax, checker.scope.file.unit.text);
  const delegate = syntax.delegate &&
    checkDelegate(checker, syntax.delegate, { declared, mutable, holder: undefined, arity: 0 });
  const value = syntax.initializer && checkExpression(checker, syntax.initializer, declared ?? Use.Value);
  // `val y = x` gives `y` the type that `x` was declared with, and what is known of `x` besides.
  const initializer = value && (declared ? castIfNeeded(checker, value, declared) : withoutSmartCast(value));
  const type = declared ?? (initializer ?? delegate?.getValue)?.type ?? UNKNOWN;
  const variable = declareVariable(checker, span, name, type, mutable, (syntax.modifiers & Modifier.Lateinit) !== 0);
  variable.delegate = delegate;
  if (initializer && !mutable && tellsOfOthers(initializer)) {
    const isAlias = !declared && initializer.kind === "Variable" && checker.subjects.of(initializer, true);
    if (isAlias) checker.subjects.share(variable, initializer.variable);
    else checker.subjects.named(variable).origin = initializer;
  }
  if (value && !declared && value !== initializer) {
    checker.flow = checker.flow.narrowed(checker.subjects.named(variable), value.type);
  }
  return { kind: "LocalDeclaration", start: span.start, end: span.end, variable, initializer };
}

/** A `var` may have changed by the time its copy is tested. */
function tellsOfOthers(initializer: Expr): boolean {
  if (initializer.kind === "Variable") {
    return initializer.variable.kind === "parameter" || !initializer.variable.mutable;
  }
  return initializer.kind !== "Literal";
}

export function checkDestructuring(
  checker: Checker,
  { start, end }: SourceSpan,
  pattern: PatternBinding,
  value: Expr,
  mutable = false,
): Destructuring {
  const subject = checker.placeholder("subject", value, value.type);
  const reads = pattern.entries.flatMap((entry, i) =>
    entry.name === "_" ? [] : [{ entry, read: readEntry(checker, subject, entry, i) }]
  );
  const entries = reads.map(({ entry, read }) => {
    const type = entry.type ? resolveType(entry.type, checker.scope) : read.type;
    return { variable: declareVariable(checker, entry, entry.name, type, mutable), value: read };
  });
  return { kind: "Destructuring", start, end, value, subject, entries };
}

function readEntry(checker: Checker, subject: Expr, entry: NameBinding, index: number): Expr {
  if (entry.property === undefined) {
    return resolveOperator(checker, entry, subject, `component${index + 1}`, [], { form: "implicit" });
  }
  const member = { start: entry.start, end: entry.end, name: entry.property, nameStart: entry.start };
  return selectProperty(checker, member, writtenReceiver(checker, subject), Use.Value, false) as Expr;
}
