/** Translates patterns and conditions. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as classes from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { caseOf, partsOf, typeOfTerm, typeOfVariable } from "../symbols/meanings.ts";
import type { Scope } from "../symbols/model.ts";
import { resolveType } from "../symbols/resolve_types.ts";
import { type Type, unwrapped } from "../symbols/types.ts";
import { conditionsOf, type ConditionSyntax, type PatternSyntax } from "../syntax/patterns.ts";
import type { Context } from "./context.ts";
import { expression, expressionAt } from "./expressions.ts";

/** Writes a pattern whose variables have been declared. */
export function pattern(
  cx: Context,
  syntax: PatternSyntax,
  scope: Scope,
  matched: () => Type | undefined,
): Id<"pattern"> {
  const { file } = cx;
  const parts = () => partsOf(syntax, matched, scope).map(([part, typeOf]) => pattern(cx, part, scope, typeOf));
  switch (syntax.kind) {
    case "wildcard":
      return file.emit(classes.WildcardPattern, syntax, () => ({}));
    case "variable":
      return file.emit(classes.VariablePattern, syntax, () => {
        const { name, isLet } = syntax;
        const entity = cx.entityAt(syntax);
        const properties = () => ({ name, isLet, type: cx.type(typeOfVariable(entity)) });
        return { variable: cx.declare(classes.VarDecl, entity, syntax, properties) };
      });
    case "tuple":
      return file.emit(classes.TuplePattern, syntax, () => ({ members: parts() }));
    case "optional":
      return file.emit(classes.OptionalPattern, syntax, () => ({ operand: parts()[0] }));
    case "cast":
      return file.emit(
        classes.CastPattern,
        syntax,
        () => ({ operand: parts()[0], typeRepr: cx.typeRepr(syntax.type, scope) }),
      );
    case "enum":
      return file.emit(classes.EnumPattern, syntax, () => {
        const entity = caseOf(syntax, matched(), scope)?.entities[0];
        const declaration = entity && cx.labelOf<"enum_element_decl">(entity);
        return { name: syntax.name, declaration, typeRepr: cx.typeRepr(syntax.type, scope), members: parts() };
      });
    case "expression":
      return file.emit(classes.ExprPattern, syntax, () => ({ value: expression(cx, syntax.term, scope, matched()) }));
  }
}

/** Declares the variables of a statement's conditions in a scope, and gives the function that writes the conditions. */
export function declareConditions(cx: Context, node: TreeNode, scope: Scope): () => Id<"ast_node_or_none">[] {
  const conditions = conditionsOf(node);
  for (const each of conditions) {
    if (each.kind !== "match") continue;
    cx.declarations.declarePattern(each.pattern, scope, () => matchedBy(each, scope), { visibleFrom: each.end });
  }
  return () => conditions.map((each) => condition(cx, each, scope));
}

function matchedBy({ type, value, unwraps }: ConditionSyntax & { kind: "match" }, scope: Scope): Type | undefined {
  return type ? resolveType(type, scope) : unwraps ? unwrapped(typeOfTerm(value, scope)) : typeOfTerm(value, scope);
}

function condition(cx: Context, syntax: ConditionSyntax, scope: Scope): Id<"ast_node_or_none"> {
  if (syntax.kind === "test") {
    const { node } = syntax;
    if (node.type !== "availability_condition") return expressionAt(cx, node, scope);
    return cx.file.emit(classes.AvailabilityCondition, node, () => ({ text: node.text }));
  }
  return cx.file.emit(classes.PatternCondition, syntax, () => {
    const written = () => pattern(cx, syntax.pattern, scope, () => matchedBy(syntax, scope));
    return {
      pattern: syntax.unwraps
        ? cx.file.emit(classes.OptionalPattern, syntax.pattern, () => ({ operand: written() }))
        : written(),
      typeRepr: cx.typeRepr(syntax.type, scope),
      value: expression(cx, syntax.value, scope),
    };
  });
}
