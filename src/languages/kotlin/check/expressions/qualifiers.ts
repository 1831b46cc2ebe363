/** What stands before a dot or a `::`: a value, or the name of a package or a class. */
import { ownType } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag, type SourceSpan, type TypeAliasSymbol } from "../../../jvm/model/symbols.ts";
import { nonNull, parameterType, projection, type Type } from "../../../jvm/model/types.ts";
import { classBehind, isCapitalized, subpackage } from "../../symbols/file_scope.ts";
import { applyArguments, nestedClassifier, resolveTypeArguments } from "../../symbols/type_resolver.ts";
import type { CallableReference, Expression } from "../../syntax/ast.ts";
import { nullable } from "../builtins.ts";
import { type Checker, Use } from "../checker.ts";
import { objectBehind, type Qualifier } from "../lookup/tower.ts";
import type { Expr } from "../tree.ts";
import { checkNameOrQualifier, checkSelection } from "./access.ts";
import { checkExpression } from "./expression.ts";

export function checkReceiver(checker: Checker, syntax: Expression): Expr | Qualifier {
  const isName = syntax.kind === "Name" || syntax.kind === "Member" && !syntax.safe;
  if (!isName || checker.checkedAhead?.syntax === syntax || checker.depth > MAX_QUALIFIER_DEPTH) {
    return checkExpression(checker, syntax, Use.Value);
  }
  if (syntax.kind === "Name") return checkNameOrQualifier(checker, syntax, Use.Value, true);
  checker.depth++;
  const selected = checkSelection(checker, syntax, Use.Value, true);
  checker.depth--;
  return selected;
}

/** Past this depth a run of `.name` is a chain of properties, which is checked without recursion. */
const MAX_QUALIFIER_DEPTH = 1000;

/** The class of this name: in scope, or inside a qualifier. */
export function classifierQualifier(
  checker: Checker,
  outer: Qualifier | object | undefined,
  name: string,
  { start, end }: SourceSpan,
): Qualifier | undefined {
  const { scope } = checker, { symbols } = scope.file;
  let found;
  if (!outer) found = scope.findClassifier(name);
  else if (!("target" in outer)) return undefined;
  else if (typeof outer.target === "string") {
    found = symbols.findClassifier(outer.target, name) ??
      (isCapitalized(name) ? symbols.classNamed(subpackage(outer.target, name)) : undefined);
  } else {
    const symbol = classBehind(outer.target);
    found = symbol && nestedClassifier(symbol, name, symbols);
  }
  if (!found || found.kind === "typeParameter" || isLikelyConstant(found)) return undefined;
  return { kind: "Qualifier", target: found, start, end };
}

/** Of what is known by name alone, `Type.NAME` and `TWO_WORDS` are values by convention. */
function isLikelyConstant(found: ClassSymbol | TypeAliasSymbol): boolean {
  return found.kind === "class" && (found.flags & Flag.NotLoaded) !== 0 &&
    /(\.[A-Z\d_]+|\/[A-Z\d]+_[A-Z\d_]+)$/.test(found.id);
}

export function packageQualifier(
  checker: Checker,
  outer: Qualifier | undefined,
  name: string,
  { start, end }: SourceSpan,
) {
  if (outer && typeof outer.target !== "string") return undefined;
  // Once under a package, a name that is nothing else is a package that we may not have.
  const target = subpackage(outer?.target as string ?? "", name);
  return outer || checker.scope.file.symbols.hasPackage(target)
    ? { kind: "Qualifier", target, start, end } as const
    : undefined;
}

export function objectValue(qualifier: Qualifier): Expr | undefined {
  const symbol = objectBehind(qualifier), { start, end } = qualifier;
  return symbol && { kind: "Object", start, end, type: ownType(symbol), symbol };
}

/** The type that is written left of `::`. */
export function typeNamedBy(checker: Checker, target: ClassSymbol | TypeAliasSymbol, syntax: CallableReference): Type {
  const type = applyArguments(target, resolveTypeArguments(syntax.receiverTypeArguments, checker.scope));
  return syntax.receiverNullable ? nullable(type) : type;
}

export function checkClassLiteral(checker: Checker, syntax: CallableReference): Expr {
  const { start, end } = syntax, receiver = syntax.receiver ?? { kind: "Error", start, end };
  const literalOf = (literal: Type): Expr => {
    const type = checker.builtins.type("kotlin/reflect/KClass", [nonNull(literal)]);
    return { kind: "ClassLiteral", start, end, type, literal };
  };
  const classifier = receiver.kind === "Name" ? checker.scope.findClassifier(receiver.name) : undefined;
  if (classifier?.kind === "typeParameter") return literalOf(parameterType(classifier));
  const left = checkReceiver(checker, receiver);
  if (left.kind === "Qualifier" && typeof left.target !== "string") {
    return literalOf(typeNamedBy(checker, left.target, syntax));
  }
  const operand = left.kind === "Qualifier" ? checkExpression(checker, receiver, Use.Value) : left;
  const type = checker.builtins.type("kotlin/reflect/KClass", [projection("out", nonNull(operand.type))]);
  return { kind: "GetClass", start, end, type, operand };
}
