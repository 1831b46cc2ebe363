/** Guesses the type of a receiver that has no evident one, so that models can be matched. */
import type * as swift from "../generated/elements.ts";
import { bare, essenceOf, type Expr, known, nominalOf, referenceOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";

const LOGGER_NAME = /^_?(log|logger|logging|oslog)$|[a-z]Log(ger)?$/i;
const NOT_A_LOGGER = /(cata|dia|b|ana|epi|pro|back)log$/i;
const STANDARD_STREAM = /^(standardError|standardOutput|stderr|stdout)$/i;
const MAX_STEPS = 6;

/** The expression that gave a variable its first value, followed through other variables. */
export function originOf({ lowering: { declarations } }: Pick<Body, "lowering">, expr: Expr): Expr {
  for (let step = 0; step < MAX_STEPS; step++) {
    const declaration = referenceOf(expr)?.declaration;
    const initializer = declaration?.is === "VarDecl" ? declarations.bindings.get(declaration)?.initializer : undefined;
    if (initializer === undefined) break;
    expr = initializer;
  }
  return bare(expr);
}

/** Whether an expression is standard output or standard error. */
export function isStandardStream(body: Body, expr: Expr): boolean {
  return [expr, originOf(body, expr)].some((each) => STANDARD_STREAM.test(referenceOf(each)?.name ?? ""));
}

/** The names of a receiver's type and supertypes. `?` stands for one that cannot be guessed. */
export function typeNamesOf(body: Body, receiver: Expr): string[] {
  if (isStandardStream(body, receiver)) return ["StandardStream"];
  const type = typeOf(receiver);
  const isOptional = "type" in receiver && receiver.type?.is === "OptionalType" && receiver.is !== "PostfixExpr";
  const names = namesOfType(body, type?.is === "MetatypeType" ? essenceOf(type.arguments[0]) : type);
  return [...names.length > 0 ? names : guessed(body, receiver), ...isOptional ? ["Optional"] : []];
}

function namesOfType({ lowering }: Body, type: swift.Type | undefined): string[] {
  const nominal = nominalOf(type);
  if (nominal) return lowering.declarations.namesOf(nominal);
  if (type?.is === "NamedType") return known(type.declaration) ? [] : [type.baseName];
  return type?.is === "ArrayType" ? ["Array"] : type?.is === "DictionaryType" ? ["Dictionary"] : [];
}

/** `Vault()`, `Vault.shared` and a variable made by either are taken to be a `Vault`. */
function guessed(body: Body, receiver: Expr): string[] {
  let expr: Expr | undefined = originOf(body, receiver);
  if (expr.is === "StringLiteral" || expr.is === "InterpolatedStringExpr") return ["String"];
  const names: string[] = [];
  for (let step = 0; expr && step < 2; step++) {
    const reference = referenceOf(expr.is === "CallExpr" ? expr.operand : expr);
    if (/^[A-Z]/.test(reference?.name ?? "")) names.push(reference!.name);
    expr = reference?.is === "MemberExpr" && reference.base ? bare(reference.base) : undefined;
  }
  const last = referenceOf(receiver.is === "CallExpr" ? receiver.operand : receiver)?.name ?? "";
  if (LOGGER_NAME.test(last) && !NOT_A_LOGGER.test(last)) names.push("Logger");
  if (/encoder$/i.test(last)) names.push("JSONEncoder");
  return names.length > 0 ? names : ["?"];
}
