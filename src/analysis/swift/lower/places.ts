/** Reads and writes variables, properties and subscripts. */
import { type Content, NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY, MAP_VALUE } from "../../flow/ir/program.ts";
import { isSecretKey, namesConcealedValue } from "../../rules/secret_names.ts";
import type * as swift from "../generated/elements.ts";
import { CONCEALED, isHarmless, isSecret, SECRET } from "../secrets.ts";
import { allKnown, bare, type Expr, hasCode, known, nominalOf, referenceOf, textOf, typeOf } from "../syntax.ts";
import { type Body, INVOKE } from "./body.ts";
import { functionValue } from "./calls.ts";
import { valueOf } from "./expressions.ts";
import { modelledProperty, modelledSubscript } from "./library_calls.ts";

/** What has a name, and perhaps a type. */
type Named = swift.VarDecl | swift.ParamDecl | swift.ReferenceExpr;

/** A value as a name makes it: a secret, unless what it came `from` is harmless, or a concealed form of one. */
export function named({ code }: Body, holder: Named, value: Value, site: Site, from?: Expr): Value {
  const label = holder.is === "ParamDecl" ? holder.label : undefined;
  if (namesConcealedValue(holder.name)) return from && referenceOf(from) ? value : code.barrier(value, CONCEALED, site);
  const name = [holder.name, label].find((each) => each !== undefined && isSecret(each, typeOf(holder)));
  return name === undefined || isHarmless(from) ? value : code.merge([value, code.source(SECRET, name, site)], site);
}

/** The object that `self` is. */
export function selfOf({ code, self }: Body, site: Site): Value {
  return self === undefined ? code.unknown(site) : code.read(self, site);
}

/** Gives a variable or property its initial value. */
export function initialise(body: Body, variable: swift.VarDecl): void {
  const { code, lowering: { declarations } } = body;
  const from = declarations.bindings.get(variable)?.initializer;
  if (from) declare(body, variable, copied(body, from), from);
  else if (!declarations.homes.has(variable)) {
    code.write(code.declare(variable.id, variable.name), code.unknown(variable.id), variable.id);
  }
}

/** Gives a variable that is being declared its value. */
export function declare(body: Body, variable: swift.VarDecl, given: Value, from?: Expr): void {
  const { code, lowering } = body;
  const { id, name } = variable;
  const value = named(body, variable, given, id, from);
  const home = lowering.declarations.homes.get(variable);
  if (home === undefined) code.write(code.declare(id, name), value, id);
  else if (home.isInstance) code.add(selfOf(body, id), lowering.property(variable), value, id);
  else code.storeGlobal(lowering.global(variable), value, id);
}

/** The value of an expression as a new variable gets it. Structures, arrays and strings are copied. */
export function copied(body: Body, expr: Expr): Value {
  const { code, lowering } = body;
  const [value, site] = [valueOf(body, expr), expr.id];
  const type = referenceOf(expr) || expr.is === "SelfExpr" ? typeOf(expr) : undefined;
  const nominal = nominalOf(type);
  if (type?.name === "String") return code.derive([value], site);
  if (type?.is !== "ArrayType" && nominal?.is !== "StructDecl") return value;
  const copy = nominal ? code.allocate(lowering.objectType(nominal), site) : code.unknown(site);
  const parts = nominal
    ? lowering.declarations.storedPropertiesOf(nominal).map((each) => lowering.property(each))
    : [ELEMENT];
  for (const part of parts) code.add(copy, part, code.load(value, part, site), site);
  code.absorb(copy, code.load(value, lowering.whole, site), site);
  return copy;
}

/** The object that a name or member belongs to. */
export function receiverOf(body: Body, reference: swift.ReferenceExpr): Value {
  if (reference.is === "MemberExpr") return reference.base ? valueOf(body, reference.base) : NO_VALUE;
  const { declaration } = reference;
  // In an extension of a library's type, an unknown name is likely a member. Elsewhere `self` is not captured for one.
  const isOwn = declaration
    ? body.lowering.declarations.homes.get(declaration as swift.VarDecl)?.isInstance
    : body.nominal === undefined && !/^[A-Z]/.test(reference.name);
  return isOwn && body.self !== undefined ? selfOf(body, reference.id) : NO_VALUE;
}

/** The value of a name or member. */
export function read(body: Body, reference: swift.ReferenceExpr): Value {
  const { code, lowering: { declarations } } = body;
  const { id: site, name } = reference;
  const declaration = known(reference.declaration);
  const receiver = receiverOf(body, reference);
  if (name === "self") return receiver;
  if (declaration?.is === "ParamDecl") return code.read(declaration.id, site);
  if (declaration?.is === "FuncDecl") return functionValue(body, declaration, receiver, site);
  if (declaration && declaration.is !== "VarDecl") return code.unknown(site);
  if (declaration && !declarations.homes.has(declaration)) {
    const getter = declarations.accessorOf(declaration, "get");
    if (getter === undefined) return code.read(declaration.id, site);
    const closure = code.allocate(body.lowering.functionType(getter), site);
    return code.call({ name, receiver: closure, args: [], site, targets: [], selector: INVOKE });
  }
  const base = reference.is === "MemberExpr" ? reference.base : undefined;
  // `.password` and `Field.password` name a constant of some library.
  const isConstant = reference.is === "MemberExpr" &&
    (!base || !declaration && /^(Keys?|Field|\w+(Type|Keys?|Field))$/.test(referenceOf(base)?.name ?? ""));
  const value = (declaration ? undefined : modelledProperty(body, reference, receiver)) ??
    readProperty(body, receiver, name, site, declaration, typeOf(base));
  if (isConstant || !declaration && /^[A-Z][a-z]/.test(name) || body.masked.has(name)) return value;
  return named(body, reference, value, site, declaration && constantOf(body, declaration));
}

/** What a `let`, or a getter of one expression, always gives. */
function constantOf({ lowering: { declarations } }: Body, variable: swift.VarDecl): Expr | undefined {
  const [only, ...others] = known(declarations.accessorOf(variable, "get")?.body)?.items ?? [];
  if (only && others.length === 0) return only.is === "ReturnStmt" ? only.value : only as Expr;
  return variable.isLet ? declarations.bindings.get(variable)?.initializer : undefined;
}

/** The properties that a use may reach. When the receiver's type is not known, that is any of the name. */
function candidates(
  { lowering: { declarations } }: Body,
  name: string,
  bound?: swift.VarDecl,
  type?: swift.Type,
): swift.VarDecl[] {
  if (bound) return declarations.implementationsOf(bound);
  const all = type ? [] : declarations.named(name).filter((member) => member.is === "VarDecl");
  return all.length <= MAX_GUESSES ? all : [];
}

function contentsOf({ lowering }: Body, name: string, owners: readonly swift.VarDecl[]): Content[] {
  return owners.length === 0 ? [lowering.field(name)] : [...new Set(owners.map((each) => lowering.property(each)))];
}

/** More namesakes than this say nothing about which is meant. */
export const MAX_GUESSES = 6;

/** The value of a stored or computed property, whatever its name says. */
export function readProperty(
  body: Body,
  receiver: Value,
  name: string,
  site: Site,
  bound?: swift.VarDecl,
  type?: swift.Type,
): Value {
  const { code, lowering } = body;
  const { declarations } = lowering;
  const owners = candidates(body, name, bound, type);
  const getters = owners.flatMap((each) => declarations.accessorOf(each, "get") ?? [])
    .filter(hasCode);
  const computed = getters.length === 0
    ? NO_VALUE
    : code.call({ name, receiver, args: [], site, targets: getters.map((each) => lowering.functionOf(each)) });
  if (bound && known(declarations.accessorOf(bound, "get")?.body)) return computed;
  const stored = bound && !declarations.homes.get(bound)?.isInstance
    ? code.loadGlobal(lowering.global(bound), site)
    : receiver === NO_VALUE
    ? code.unknown(site)
    : code.merge(contentsOf(body, name, owners).map((content) => code.load(receiver, content, site)), site);
  return code.merge([stored, computed], site);
}

/** Stores a value in what an expression names. `from` is the expression that gave the value. */
export function assign(body: Body, written: Expr, given: Value, from?: Expr): void {
  const { code, lowering } = body;
  const { declarations } = lowering;
  const target = bare(written);
  const site = target.id;
  if (target.is === "TupleExpr") {
    return allKnown(target.members).forEach(({ value }, index) =>
      assign(body, value, code.load(given, lowering.field(`${index}`), site))
    );
  }
  if (target.is === "SubscriptExpr") return void subscript(body, target, given, from);
  if (target.is === "SelfExpr") return code.absorb(selfOf(body, site), given, site);
  if (target.is !== "NameExpr" && target.is !== "MemberExpr") return;
  const { name } = target;
  const declaration = known(target.declaration);
  const value = named(body, target, given, site, from);
  const variable = declaration?.is === "VarDecl" ? declaration : undefined;
  const home = variable && declarations.homes.get(variable);
  if (declaration && !home) return code.write(declaration.id, value, site);

  if (isHarmless(from)) body.masked.add(name);
  const receiver = receiverOf(body, target);
  const owners = candidates(body, name, variable, target.is === "MemberExpr" ? typeOf(target.base) : undefined);
  const run = (accessor: string, argument: Value) => {
    const targets = owners.flatMap((each) => declarations.accessorOf(each, accessor) ?? []).filter(hasCode)
      .filter((each) => each !== body.callable).map((each) => lowering.functionOf(each));
    if (targets.length > 0) code.call({ name, receiver, args: [argument], site, targets });
  };
  const isObserved = owners.some((each) => declarations.accessorOf(each, "didSet"));
  const old = isObserved ? readProperty(body, receiver, name, site, variable) : NO_VALUE;
  run("willSet", value);
  run("set", value);
  if (variable && known(declarations.accessorOf(variable, "set")?.body)) return;
  if (variable && !home!.isInstance) code.storeGlobal(lowering.global(variable), value, site);
  else for (const content of contentsOf(body, name, owners)) code.store(receiver, content, value, site);
  run("didSet", old);
}

/** The text of a key that is a literal, or a constant made of one. */
export function keyOf(body: Body, key: Expr): string | undefined {
  const declaration = referenceOf(key)?.declaration;
  return textOf(declaration?.is === "VarDecl" ? constantOf(body, declaration) : key);
}

/** Puts a value under a key. A constant key is kept apart from the others. */
export function put(body: Body, dictionary: Value, key: Expr, value: Value, from?: Expr): void {
  const { code, lowering } = body;
  const [text, site] = [keyOf(body, key), key.id];
  if (text === undefined) {
    code.add(dictionary, MAP_KEY, valueOf(body, key), site);
    return code.add(dictionary, MAP_VALUE, value, site);
  }
  if (isHarmless(from)) body.masked.add(text);
  const isSource = isSecretKey(text) && !isHarmless(from);
  const stored = code.merge([value, isSource ? code.source(SECRET, text, site) : NO_VALUE], site);
  code.store(dictionary, lowering.field(text), stored === NO_VALUE ? code.unknown(site) : stored, site);
}

/** Reads a subscript, or writes it if there is a value to store. */
export function subscript(body: Body, expr: swift.SubscriptExpr, stored?: Value, from?: Expr): Value {
  const { code, lowering } = body;
  const site = expr.id;
  const base = valueOf(body, expr.operand);
  const args = allKnown(expr.arguments);
  const target = known(expr.target);
  const accessor = target?.is === "SubscriptDecl" &&
    lowering.declarations.accessorOf(target, stored === undefined ? "get" : "set");
  const [first] = args;
  const key = first && keyOf(body, first.value);
  const byKey = stored === undefined && isSecretKey(key) && !body.masked.has(key!)
    ? code.source(SECRET, key!, site)
    : NO_VALUE;
  const isList = typeOf(expr.operand)?.is === "ArrayType" || first?.value.is === "IntegerLiteral";
  if (stored !== undefined && first && first.label === undefined && !accessor && !isList) {
    put(body, base, first.value, stored, from);
  }
  if (stored !== undefined && !accessor && typeOf(expr.operand)?.is !== "DictionaryType" && key === undefined) {
    code.add(base, ELEMENT, stored, site);
  }

  const values = [...args.map(({ value }) => valueOf(body, value)), ...stored === undefined ? [] : [stored]];
  if (accessor && hasCode(accessor)) {
    const result = code.call({
      name: "subscript",
      receiver: base,
      args: values,
      site,
      targets: [lowering.functionOf(accessor)],
    });
    return code.merge([result, byKey], site);
  }
  const modelled = modelledSubscript(body, expr, base, values, from);
  if (stored !== undefined) return NO_VALUE;
  if (first?.label === "keyPath") {
    return code.call({ name: "subscript", receiver: values[0], args: [base], site, targets: [], selector: INVOKE });
  }
  const index = first && bare(first.value);
  if (index && "operator" in index && index.operator.startsWith("..")) return base;
  const parts = key !== undefined ? [lowering.field(key), MAP_VALUE] : isList ? [ELEMENT] : [ELEMENT, MAP_VALUE];
  const isAnyKey = key === undefined && typeOf(expr.operand)?.is === "DictionaryType";
  const fallback = args[1]?.label === "default" ? values[1] : NO_VALUE;
  const loaded = parts.map((part) => code.load(base, part, site));
  return code.merge([...loaded, isAnyKey ? code.derive([base], site) : NO_VALUE, fallback, modelled, byKey], site);
}
