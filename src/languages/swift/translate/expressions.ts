/** Translates expressions. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as classes from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { isLiteral } from "../symbols/evident_types.ts";
import { membersOf } from "../symbols/lookup.ts";
import { expect, meaningOf, typeOfTerm, typeOfVariable, wantedBy, wholeTypeOf } from "../symbols/meanings.ts";
import type { Entity, Scope } from "../symbols/model.ts";
import { resolvePath, resolveType } from "../symbols/resolve_types.ts";
import { elementOf, type Type, unwrapped } from "../symbols/types.ts";
import { isTypeNode, spanOf } from "../syntax/nodes.ts";
import { type ArgumentSyntax, isAssignment, rootOf, type Term, termOf } from "../syntax/terms.ts";
import { atom } from "./atoms.ts";
import type { Context } from "./context.ts";

type Expr = Id<"expr_or_none">;

/** Writes the expression that a node is. `wanted` is the type that its context calls for. */
export function expressionAt(cx: Context, node: TreeNode, scope: Scope, wanted?: Type): Expr {
  return cx.file.guard(node, () => expression(cx, termOf(node), scope, wanted));
}

/** Writes an argument. */
export function argument(cx: Context, syntax: ArgumentSyntax, scope: Scope, wanted?: Type): Id<"argument"> {
  return cx.file.emit(classes.Argument, syntax, () => ({
    label: syntax.label,
    isTrailingClosure: syntax.isTrailing,
    value: expressionAt(cx, syntax.value, scope, wanted),
  }));
}

/** Writes a term. */
export function expression(cx: Context, term: Term, scope: Scope, wanted?: Type): Expr {
  expect(term, wanted);
  const root = rootOf(term);
  const isKeyPath = root.kind === "atom" && root.node.type === "key_path_expression";
  return isKeyPath ? keyPath(cx, term, root.node, scope) : link(cx, term, scope, wanted);
}

function link(cx: Context, term: Term, scope: Scope, wanted?: Type): Expr {
  const { file } = cx;
  const meaning = meaningOf(term, scope);
  const { entities = [], moduleName } = meaning;
  const evident = isLiteral(term) ? literalType(wanted, term) : wholeTypeOf(meaning);
  const type = cx.type(evident);
  const [declaration, ...overloads] = entities.map((entity) => cx.labelOf<"func_decl">(entity));
  const operand = (inner: Term, wants?: Type) => expression(cx, inner, scope, wants);
  switch (term.kind) {
    case "atom":
      return atom(cx, term.node, scope, type, wanted);
    case "name":
      if (term.name === "_") return file.emit(classes.DiscardExpr, term, () => ({}));
      if (term.name[0] === "#") {
        return file.emit(classes.MacroExpr, term, () => ({ name: term.name.slice(1) }));
      }
      if (moduleName !== undefined) {
        return file.emit(classes.ModuleExpr, term, () => ({ moduleDecl: cx.module(moduleName) }));
      }
      file.countName(entities.length > 0);
      return file.emit(classes.NameExpr, term, () => ({ type, name: term.name, declaration, overloads }));
    case "member":
      file.countName(entities.length > 0);
      return file.emit(classes.MemberExpr, term, () => {
        return { type, name: term.name, declaration, overloads, base: term.base && link(cx, term.base, scope) };
      });
    case "call":
    case "subscript":
      return file.emit(term.kind === "call" ? classes.CallExpr : classes.SubscriptExpr as never, term, () => {
        const types = wantedBy(term, scope);
        const args = term.args.map((each, index) => argument(cx, each, scope, types[index]));
        return { type, operand: link(cx, term.base, scope), arguments: args, target: declaration, overloads };
      });
    case "specialize":
      return file.emit(classes.SpecializeExpr, term, () => {
        return {
          type,
          operand: link(cx, term.base, scope),
          typeReprs: term.types.map((each) => cx.typeRepr(each, scope)),
        };
      });
    case "postfix":
      return file.emit(
        classes.PostfixExpr,
        term,
        () => ({ type, operator: term.operator, operand: link(cx, term.base, scope) }),
      );
    case "prefix":
      return file.emit(
        classes.PrefixExpr,
        term,
        () => ({ type, operator: term.operator, operand: operand(term.operand, wanted) }),
      );
    case "ternary":
      return file.emit(classes.TernaryExpr, term, () => ({
        type,
        condition: operand(term.left),
        consequence: expressionAt(cx, term.middle, scope, wanted ?? evident),
        alternative: operand(term.right, wanted ?? evident),
      }));
    case "cast": {
      const { operator } = term;
      const parts = () => ({
        type,
        operand: operand(term.operand, operator === "as" ? evident : undefined),
        typeRepr: cx.typeRepr(term.type, scope),
      });
      return operator === "is"
        ? file.emit(classes.IsExpr, term, parts)
        : file.emit(classes.CastExpr, term, () => ({ ...parts(), operator }));
    }
    case "binary": {
      const { operator, left, right } = term;
      const isAlike = /^(=|==|!=|\?\?)$/.test(operator);
      const second = () => operand(right, isAlike && !isLiteral(left) ? typeOfTerm(left, scope) : undefined);
      return isAssignment(operator)
        ? file.emit(classes.AssignExpr, term, () => ({ operator, target: operand(left), value: second() }))
        : file.emit(classes.BinaryExpr, term, () => ({ type, operator, left: operand(left), right: second() }));
    }
  }
}

/** A literal can be of many types, so only its context makes one evident. */
function literalType(wanted: Type | undefined, term: Term): Type | undefined {
  if (term.kind === "atom" && term.node.type === "nil") return wanted?.kind === "optional" ? wanted : undefined;
  const type = unwrapped(wanted);
  const isOpen = type?.kind === "qualified" || type?.name === "Any" ||
    /generic|protocol/.test(type?.entity?.kind ?? "");
  return isOpen ? undefined : type;
}

/** The grammar ends a key path at its root, and reads its components as members and subscripts of it. */
function keyPath(cx: Context, whole: Term, head: TreeNode, scope: Scope): Expr {
  return cx.file.emit(classes.KeyPathExpr, whole, () => {
    const links: (Term & { base?: Term })[] = [];
    for (let term: Term | undefined = whole; term && "base" in term; term = term.base) links.push(term);
    const dot = head.children.findIndex(({ type }) => type === ".");
    const written = head.children.slice(1, dot < 0 ? undefined : dot);
    let type = written.length === 0
      ? undefined
      : isTypeNode(written[0])
      ? resolveType(written[0], scope)
      : resolvePath(written, scope);
    const rootType = cx.type(type);
    const root = rootType === undefined
      ? undefined
      : cx.file.emit(classes.TypeRepr, spanOf(written), () => ({ type: rootType }));

    const inner = (dot < 0 ? [] : head.children.slice(dot)).filter(({ type }) =>
      /^(simple_identifier|self|\?|bang)$/.test(type)
    );
    const steps = [
      ...inner.map(({ start, end, text }) => ({ start, end, name: text, args: [] })),
      ...links.reverse().map((term) => ({
        start: term.kind === "member" ? term.nameStart : term.base!.end,
        end: term.end,
        name: term.kind === "member" ? term.name : term.kind === "postfix" ? term.operator : "subscript",
        args: "args" in term ? term.args : [],
      })),
    ];
    const components = steps.map(({ name, args, ...span }) => {
      const [found] = type ? membersOf(type, name, scope.unit) : [];
      const entity: Entity | undefined = found?.entities[0];
      type = entity
        ? typeOfVariable(entity)
        : name === "subscript"
        ? elementOf(type)
        : /^([?!]|self)$/.test(name)
        ? unwrapped(type)
        : undefined;
      return cx.file.emit(classes.KeyPathComponent, span, () => ({
        name,
        declaration: entity && cx.labelOf<"var_decl">(entity),
        arguments: args.map((each) => argument(cx, each, scope)),
      }));
    });
    return { root, components };
  });
}
