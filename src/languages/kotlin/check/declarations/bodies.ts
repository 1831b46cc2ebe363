/** Checks the code in declarations on demand, and keeps what may be asked for twice. */
import type { AnnotationValue, Constant } from "../../../jvm/model/annotations.ts";
import { ownType } from "../../../jvm/model/substitution.ts";
import {
  type ClassSymbol,
  type Declaration,
  type FunctionSymbol,
  type Owner,
  type ParameterSymbol,
  type SourceSpan,
} from "../../../jvm/model/symbols.ts";
import { NONE, type Type, UNKNOWN } from "../../../jvm/model/types.ts";
import { expectOf } from "../../symbols/expect_actual.ts";
import type { FileScope } from "../../symbols/file_scope.ts";
import type { Inferrer } from "../../symbols/inferrer.ts";
import type { ModuleSymbols } from "../../symbols/module_symbols.ts";
import type { Scope } from "../../symbols/scope.ts";
import { SourceClass } from "../../symbols/source_class.ts";
import { SourceConstructor, SourceFunction } from "../../symbols/source_function.ts";
import { SourceAccessor, SourceProperty } from "../../symbols/source_property.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type { Argument, Expression, FunctionBody } from "../../syntax/ast.ts";
import { Builtins } from "../builtins.ts";
import { castIfNeeded } from "../calls/call_builder.ts";
import { Checker, type Frame, type Position, Use } from "../checker.ts";
import { checkExpression } from "../expressions/expression.ts";
import { checkBlock } from "../expressions/statements.ts";
import { withoutSmartCast } from "../flow/implications.ts";
import { BodyScope } from "../lookup/body_scope.ts";
import type { AnyCall, Delegate, Expr, Initializer } from "../tree.ts";
import { checkAnnotationArguments } from "./annotation_values.ts";
import { asType, evaluate } from "./constants.ts";
import { checkDelegation } from "./constructors.ts";
import { checkDelegate } from "./delegates.ts";
import { declarationType } from "./inferred_types.ts";
import { listInitializers } from "./initializers.ts";
import { Memo } from "./memo.ts";

type WrittenFunction = SourceFunction | SourceConstructor | SourceAccessor;

function isWritten(symbol: object): symbol is WrittenFunction {
  return symbol instanceof SourceFunction || symbol instanceof SourceConstructor || symbol instanceof SourceAccessor;
}

export class Bodies implements Inferrer {
  readonly #builtins = new Map<ModuleSymbols, Builtins>();
  /** For each local declaration, the checker of the body that it stands in, and where. */
  readonly #hosts = new WeakMap<Owner, { readonly checker: Checker; readonly position: Position }>();
  readonly #bodies = new Memo<FunctionSymbol, Expr>();
  readonly #defaults = new Memo<ParameterSymbol, Expr>();
  readonly #delegations = new Memo<FunctionSymbol, AnyCall>();
  readonly #values = new Memo<SourceProperty, Expr>();
  readonly #delegates = new Memo<SourceProperty, Delegate>();
  readonly #constants = new Memo<SourceProperty, Constant>();
  readonly #initializers = new Memo<Owner, readonly Initializer[]>();

  #builtinsFor({ symbols }: FileScope): Builtins {
    let builtins = this.#builtins.get(symbols);
    if (!builtins) this.#builtins.set(symbols, builtins = new Builtins(symbols));
    return builtins;
  }

  #hostOf(owner: Owner) {
    for (let at = owner; at.kind !== "unit"; at = at.owner) if (this.#hosts.has(at)) return this.#hosts.get(at);
    return undefined;
  }

  /** Runs the work with a checker that stands in the scope: a new one, or for local code that of its host. */
  run<T>(frame: Omit<Frame, "parent">, scope: Scope, work: (checker: Checker) => T): T {
    const host = this.#hostOf(frame.owner);
    if (!host) return work(new Checker(this, this.#builtinsFor(scope.file), scope, { parent: undefined, ...frame }));
    const { checker, position } = host,
      inherited = { parent: position.frame, property: position.frame.property, ...frame };
    return checker.visit({ ...position, scope, frame: inherited }, () => work(checker));
  }

  /** Checks all of a local declaration now, while what is known at its place still holds. */
  checkLocal(checker: Checker, symbol: SourceFunction | SourceClass): void {
    this.#hosts.set(symbol, { checker, position: checker.position });
    this.#checkWhole(symbol);
  }

  #checkWhole(symbol: Declaration | undefined): void {
    if (symbol instanceof SourceClass) {
      for (const constructor of symbol.constructors) this.delegationOf(constructor);
      // Each part of an initializer is checked when it is first read.
      for (const initializer of this.initializersOf(symbol)) Object.values(initializer);
      for (const member of [...symbol.constructors, ...symbol.members]) this.#checkWhole(member);
    } else if (symbol?.kind === "property") {
      this.#checkWhole(symbol.getter);
      this.#checkWhole(symbol.setter);
    } else if (symbol?.kind === "function") {
      for (const parameter of symbol.parameters) this.defaultValueOf(symbol, parameter);
      this.bodyOf(symbol);
    }
  }

  bodyOf(symbol: FunctionSymbol): Expr | undefined {
    const body = isWritten(symbol) && symbol.syntax.body;
    if (!body) return undefined;
    // A block is needed only to be lowered, so holding on to it would only cost memory.
    const isNeededOnce = (body.kind === "Block" || body.kind === "DeferredBlock") && !this.#hostOf(symbol);
    return isNeededOnce ? this.#checkBody(symbol, body) : this.#bodies.get(symbol, () => this.#checkBody(symbol, body));
  }

  #checkBody(symbol: WrittenFunction, body: FunctionBody): Expr {
    const isBlock = body.kind === "Block" || body.kind === "DeferredBlock";
    const expected = isBlock || !isInferredFromBody(symbol) ? symbol.returnType : undefined;
    const property = symbol instanceof SourceAccessor ? symbol.property : undefined;
    const outer = symbol instanceof SourceConstructor ? symbol.owner.memberScope : signatureScopeOf(symbol);
    let checker: Checker;
    const checkResult = (value: Expression | undefined) => value && checkValue(checker, value, expected);
    const exit = { symbol, label: property?.name ?? symbol.name, needsLabel: false, checkResult };
    return this.run({ owner: symbol, exit, ...property && { property } }, parameterScope(symbol, outer), (running) => {
      checker = running;
      return isBlock ? checkBlock(checker, symbol.unit.blockOf(body), Use.Statement) : checkResult(body)!;
    });
  }

  defaultValueOf(owner: FunctionSymbol, parameter: ParameterSymbol): Expr | undefined {
    if (!(owner instanceof SourceFunction || owner instanceof SourceConstructor)) return undefined;
    const index = owner.parameters.findIndex((each) => each === parameter);
    const declarer = owner.syntax.parameters[index]?.defaultValue ? owner : expectOf(owner);
    if (!(declarer instanceof SourceFunction || declarer instanceof SourceConstructor)) return undefined;
    const written = declarer.syntax.parameters[index]?.defaultValue;
    return written && this.#defaults.get(parameter, () => {
      // An `expect` declaration's default is written in another file, under that file's imports.
      const value = declarer.unit === owner.unit ? written : relocated(written, owner.parameters[index].span);
      const scope = parameterScope(owner, signatureScopeOf(owner), declarer.outerScope.file);
      return this.run({ owner }, scope, (checker) => checkValue(checker, value, parameter.type));
    });
  }

  delegationOf(constructor: FunctionSymbol): AnyCall | undefined {
    if (!(constructor instanceof SourceConstructor) || constructor.owner.id === "kotlin/Any") return undefined;
    return this.#delegations.get(constructor, () => {
      const scope = parameterScope(constructor, constructor.outerScope);
      return this.run({ owner: constructor }, scope, (checker) => checkDelegation(checker, constructor));
    });
  }

  initializersOf(owner: Owner): readonly Initializer[] {
    return this.#initializers.get(owner, () => listInitializers(this, owner)) ?? NONE;
  }

  /** Nothing while the property's own initialiser is being checked. */
  valueOf(property: SourceProperty): Expr | undefined {
    const { initializer, backingField } = property.syntax, written = initializer ?? backingField?.initializer;
    return written && this.#values.get(property, () => {
      const fieldType = backingField?.type && resolveType(backingField.type, property.signatureScope);
      const expected = fieldType ?? (property.syntax.type && property.type);
      return this.run(
        { owner: property },
        initializerScope(property.owner, property.signatureScope),
        (checker) => checkValue(checker, written, expected),
      );
    });
  }

  /** The type of an explicit backing field. */
  fieldTypeOf(property: SourceProperty): Type | undefined {
    const written = property.syntax.backingField?.type;
    return written ? resolveType(written, property.signatureScope) : this.valueOf(property)?.type;
  }

  delegateOf(property: SourceProperty): Delegate | undefined {
    const { owner, receiver, syntax: { delegate, type, mutable } } = property;
    return delegate && this.#delegates.get(property, () => {
      const holders = [...receiver ? [receiver.type] : [], ...owner.kind === "class" ? [ownType(owner)] : []];
      const variable = { declared: type && property.type, mutable, holder: holders[0], arity: holders.length };
      return this.run(
        { owner: property },
        initializerScope(owner, property.signatureScope),
        (checker) => checkDelegate(checker, delegate, variable),
      );
    });
  }

  returnTypeOf(symbol: SourceFunction): Type {
    return this.#typeFrom(symbol, () => this.bodyOf(symbol));
  }

  typeOf(symbol: SourceProperty): Type {
    return this.#typeFrom(symbol, () => {
      const value = this.valueOf(symbol);
      return value ? withoutSmartCast(value) : this.delegateOf(symbol)?.getValue ??
        (isInferredFromBody(symbol.getter) ? this.bodyOf(symbol.getter) : undefined);
    });
  }

  #typeFrom(symbol: SourceFunction | SourceProperty, check: () => Expr | undefined): Type {
    let type: Type;
    try {
      type = check()?.type ?? UNKNOWN;
    } catch {
      // The fault is not the asker's. It recurs, and is reported, when this declaration's own body is lowered.
      return UNKNOWN;
    }
    const host = this.#hostOf(symbol);
    return host
      ? host.checker.agenda.close(type)
      : declarationType(type, symbol.visibility, this.#builtinsFor(symbol.outerScope.file));
  }

  constantOf(symbol: SourceProperty): Constant | undefined {
    return this.#constants.get(symbol, () => {
      const value = this.valueOf(symbol);
      return value && asType(evaluate(value)?.value, symbol.type);
    });
  }

  annotationValues(symbol: ClassSymbol, args: readonly Argument[], scope: Scope): ReadonlyMap<string, AnnotationValue> {
    // An annotation may name its class's private constants.
    let inClass: Scope | undefined = scope;
    while (inClass && !inClass.staticsOf) inClass = inClass.parent;
    const owner = inClass?.staticsOf ?? scope.file.unit;
    const checker = new Checker(this, this.#builtinsFor(scope.file), scope, { parent: undefined, owner });
    return checkAnnotationArguments(checker, symbol, args);
  }
}

function checkValue(checker: Checker, syntax: Expression, expected: Type | undefined): Expr {
  const value = checkExpression(checker, syntax, expected ?? Use.Value);
  return expected ? castIfNeeded(checker, value, expected) : value;
}

/** Whether the function's expression body is what tells its type. */
function isInferredFromBody(symbol: WrittenFunction): boolean {
  if (symbol instanceof SourceConstructor || symbol.syntax.returnType) return false;
  if (symbol instanceof SourceFunction) return true;
  const { type, initializer } = symbol.property.syntax, kind = symbol.syntax.body?.kind;
  return symbol.role === "get" && !type && !initializer && kind !== "Block" && kind !== "DeferredBlock";
}

function signatureScopeOf(symbol: WrittenFunction): Scope {
  return symbol instanceof SourceFunction ? symbol.signatureScope : symbol.outerScope;
}

function parameterScope(symbol: FunctionSymbol, outer: Scope, file?: FileScope): BodyScope {
  const source = symbol.receiver, label = symbol.property?.name ?? symbol.name;
  const scope = new BodyScope(outer, source && { kind: "receiver", source, type: source.type, label }, file);
  scope.contexts = symbol.contexts;
  for (const parameter of [...symbol.contexts, ...symbol.parameters]) scope.declare(parameter);
  return scope;
}

/** Initialisers see the primary constructor's parameters. Once `this` exists, those that are properties mean the property. */
export function initializerScope(owner: Owner, outer: Scope): BodyScope {
  const scope = new BodyScope(outer);
  if (!(owner instanceof SourceClass)) return scope;
  for (const parameter of owner.primaryConstructor?.parameters ?? NONE) {
    if (!parameter.span.property || outer === owner.constructorScope) scope.declare(parameter);
  }
  return scope;
}

/** A copy of the syntax with every offset moved onto the span. */
function relocated(syntax: Expression, span: SourceSpan): Expression {
  return JSON.parse(
    JSON.stringify(syntax),
    (key, value) => typeof value !== "number" || key === "modifiers" ? value : key === "end" ? span.end : span.start,
  );
}
