/** The privacy rules of Apple's unified log, which hides text and objects unless they are public, and shows numbers. */
import type * as swift from "../generated/elements.ts";
import { allKnown, bare, type Expr, known, referenceOf, textOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";

const NUMBER = /^(U?Int\d*|Double|Float|CGFloat)$/;
const SPECIFIER = /%(?:%|(?:\{([^}]*)\})?[-+ #\d.]*(\*?)[\d.]*[hlqLzjt]*([@a-zA-Z]))/g;
const UNIFIED_MODULE = /^(os|OSLog)\b/;
const SWIFT_LOG_MODULE = /^(Logging|Vapor|Hummingbird)\b/;

/** Whether an interpolated value can be read in the text. */
export function isPublic({ value }: swift.Argument, options: readonly swift.Argument[], isUnified: boolean): boolean {
  const given = options.find(({ label }) => label === "privacy")?.value;
  const privacy = referenceOf(given?.is === "CallExpr" ? given.operand : given)?.name;
  if (privacy === "private" || privacy === "sensitive") return false;
  if (given !== undefined && privacy !== "auto") return true;
  return given === undefined && !isUnified || NUMBER.test(typeOf(value)?.name ?? "");
}

/** The arguments of `os_log` that its format string hides. */
export function hiddenByFormat(args: readonly swift.Argument[]): swift.Argument[] {
  const at = args.findIndex(({ label, value }) => label === undefined && textOf(value) !== undefined);
  const specifiers = Array.from((textOf(args[at]?.value) ?? "").matchAll(SPECIFIER)).filter(([whole]) =>
    whole !== "%%"
  );
  const hidden = specifiers.flatMap(([, options = "", star, conversion]) => {
    const isHidden = /private|sensitive/.test(options) || !/\bpublic\b/.test(options) && /[@sSP]/.test(conversion);
    return star ? [false, isHidden] : [isHidden];
  });
  const values = args.slice(at + 1).filter(({ label }) => label === undefined);
  return at < 0 ? [] : values.filter((_, index) => hidden[index] ?? true);
}

/** Whether a `Logger` is Apple's, and not swift-log's or another of that name. `origin` is the expression that made it. */
export function isUnifiedLogger(body: Body, call: swift.CallExpr, origin: Expr | undefined): boolean {
  const target = known(call.target);
  if (target && "params" in target) return target.params.some((param) => typeOf(param)?.name === "OSLogMessage");
  const made = origin && bare(origin);
  if (made?.is === "CallExpr" && referenceOf(made.operand)?.name === "Logger") {
    return allKnown(made.arguments)[0]?.label !== "label";
  }
  const importsOf = (items: readonly swift.ImportDecl[]) => items.map(({ path }) => path);
  const own = importsOf(body.unit?.items.filter((item) => item.is === "ImportDecl") ?? []);
  for (const paths of [own, importsOf(body.lowering.declarations.elements.all("ImportDecl"))]) {
    if (paths.some((path) => SWIFT_LOG_MODULE.test(path))) return false;
    if (paths.some((path) => UNIFIED_MODULE.test(path))) return true;
  }
  return false;
}
