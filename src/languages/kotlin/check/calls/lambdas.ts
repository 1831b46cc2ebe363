/** Lambdas and anonymous functions. Each body is checked once, when its parameters' types are known. */
import { plainParameter, type Writable } from "../../../jvm/model/plain_symbols.ts";
import { Flag, type FunctionSymbol, type ParameterSymbol, type SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE, type Type, UNKNOWN } from "../../../jvm/model/types.ts";
import { RECEIVER_NAME } from "../../symbols/source_parameters.ts";
import { someNode } from "../../symbols/syntax_search.ts";
import { resolveType } from "../../symbols/type_resolver.ts";
import type * as syntax from "../../syntax/ast.ts";
import type { Checker, Position } from "../checker.ts";
import { checkDestructuring } from "../expressions/variables.ts";
import { isOpen, resolved, variableOf } from "../inference/type_variable.ts";
import { BodyScope } from "../lookup/body_scope.ts";
import { isOpaque } from "../lookup/missing_classes.ts";
import type { Block, Lambda, Stmt } from "../tree.ts";
import { FunctionArgument } from "./call_site.ts";
import { expectedShape, type FunctionShape, typeOfShape, valueInputs } from "./function_shape.ts";
import { LambdaResults } from "./lambda_results.ts";
import { readVariable } from "./receivers.ts";

interface WrittenParameter {
  readonly span: SourceSpan;
  readonly name: string;
  readonly type: Type | undefined;
  readonly pattern?: syntax.PatternBinding;
}

export class LambdaArgument extends FunctionArgument {
  readonly node: Writable<Lambda>;
  readonly #symbol: Writable<FunctionSymbol>;
  readonly #position: Position;
  /** Absent for a lambda with no `->`. */
  readonly #parameters: readonly WrittenParameter[] | undefined;
  readonly #declaration: syntax.FunctionDecl | undefined;

  constructor(
    readonly checker: Checker,
    readonly syntax: syntax.Lambda | syntax.AnonymousFunction,
    readonly label: string | undefined,
  ) {
    super();
    const { start, end } = syntax;
    this.#position = checker.position;
    this.#declaration = syntax.kind === "Lambda" ? undefined : syntax.declaration;
    this.#parameters = (syntax.kind === "Lambda" ? syntax.parameters : syntax.declaration.parameters)?.map((
      written,
    ) => ({
      span: written,
      name: written.kind === "PatternBinding" ? "<destruct>" : written.name,
      type: this.#resolve(written.type),
      pattern: written.kind === "PatternBinding" ? written : undefined,
    }));
    this.#symbol = lambdaSymbol(checker, syntax);
    const body: Block = { kind: "Block", start, end, type: checker.builtins.unit, statements: NONE };
    this.node = { kind: "Lambda", start, end, type: UNKNOWN, symbol: this.#symbol, body };
  }

  #resolve(ref: syntax.TypeRef | undefined): Type | undefined {
    return ref && resolveType(ref, this.#position.scope);
  }

  override fits(expected: Type): boolean {
    const { solver, builtins } = this.checker, given = expectedShape(expected, builtins);
    if (!given) {
      const type = resolved(expected);
      if (isOpaque(type)) return solver.assumed = true;
      const standIn = builtins.functionType(this.#parameters?.map(() => UNKNOWN) ?? NONE, UNKNOWN);
      const { checkpoint, assumed } = solver, fits = solver.constrain(standIn, type);
      solver.undo(checkpoint);
      solver.assumed = assumed;
      return fits;
    }
    const inputs = valueInputs(this.#asWritten(given));
    if (!this.#parameters) return inputs.length < 2;
    return inputs.length === this.#parameters.length &&
      this.#parameters.every(({ type }, i) => !type || solver.constrain(inputs[i], type));
  }

  /** An anonymous function may name the receiver as its first parameter, or the other way round. */
  #asWritten(shape: FunctionShape): FunctionShape {
    if (!this.#declaration) return shape;
    return {
      ...shape,
      hasReceiver: shape.inputs.length - shape.contextCount > this.#declaration.parameters.length &&
        (shape.hasReceiver || this.#declaration.receiver !== undefined),
    };
  }

  get #shape(): FunctionShape | undefined {
    const shape = this.expected && expectedShape(this.expected, this.checker.builtins);
    return shape && this.#asWritten(shape);
  }

  override inputs(): readonly Type[] | undefined {
    const shape = this.#shape;
    if (!shape) return this.expected && variableOf(resolved(this.expected)) ? undefined : NONE;
    const skipped = shape.inputs.length - valueInputs(shape).length;
    return shape.inputs.filter((_, i) => !this.#parameters?.[i - skipped]?.type);
  }

  override analyze(): void {
    const shape = this.#shape, { checker, expected } = this;
    this.#check(shape ?? this.#ownShape(), this.#resolve(this.#declaration?.returnType) ?? shape?.result);
    if (expected && !shape?.sam && isOpen(expected)) checker.require(this.node.type, expected);
  }

  /** Analyses it with no expected result, so that its result can choose among overloads. */
  analyzeAlone(shape: FunctionShape): void {
    const { agenda } = this.checker, { mark } = agenda;
    this.isAnalyzed = true;
    this.#check(this.#asWritten(shape), this.#resolve(this.#declaration?.returnType));
    agenda.complete(mark);
  }

  get #isExpectedOpaque(): boolean {
    return this.expected !== undefined && isOpaque(resolved(this.expected));
  }

  /** With no function type expected, what is written is all there is. */
  #ownShape(): FunctionShape {
    const receiver = this.#resolve(this.#declaration?.receiver);
    const usesIt = () => someNode(this.syntax, (node) => node.kind === "Name" && node.name === "it");
    const values = this.#parameters?.map(({ type }) => type ?? UNKNOWN) ??
      (this.#isExpectedOpaque && usesIt() ? [UNKNOWN] : []);
    const inputs = receiver ? [receiver, ...values] : values;
    return { inputs, contextCount: 0, hasReceiver: !!receiver, result: UNKNOWN, isSuspend: false, sam: undefined };
  }

  #check(shape: FunctionShape, expectedResult: Type | undefined): void {
    const { checker, node, label } = this, symbol = this.#symbol;
    const scope = this.#declareParameters(shape);
    const results = new LambdaResults(checker, symbol, expectedResult);
    const exit = { symbol, label, needsLabel: !this.#declaration, checkResult: results.checkReturned.bind(results) };
    const frame = { parent: this.#position.frame, owner: symbol, exit, property: this.#position.frame.property };
    node.body = checker.visit({ ...this.#position, scope, frame }, () => {
      const patterns = (this.#parameters ?? NONE).flatMap(({ pattern }, i): Stmt[] =>
        pattern
          ? [checkDestructuring(checker, pattern, pattern, readVariable(checker, symbol.parameters[i], pattern))]
          : []
      );
      return this.syntax.kind === "Lambda"
        ? results.checkLambdaBody(this.syntax, patterns, this.syntax.statements)
        : results.checkFunctionBody(this.syntax.declaration);
    });
    const inputs = [...symbol.contexts, ...symbol.receiver ? [symbol.receiver] : [], ...symbol.parameters].map((p) =>
      p.type
    );
    node.type = typeOfShape({ ...shape, inputs, result: results.type }, checker.builtins);
    checker.agenda.add(() => {
      node.type = checker.final(node.type);
      symbol.returnType = checker.final(results.type);
      results.finish(node.body, symbol.returnType);
    });
  }

  #declareParameters(shape: FunctionShape): BodyScope {
    const { checker, syntax: span } = this, symbol = this.#symbol;
    const parameter = (name: string, type: Type, at: SourceSpan, label?: string): ParameterSymbol =>
      checker.agenda.settle(
        plainParameter(name, checker.final(type), { span: { start: at.start, end: at.end }, label }),
      );
    const written = this.#parameters;
    const values = valueInputs(shape);
    symbol.flags |= shape.isSuspend ? Flag.Suspend : 0;
    symbol.contexts = shape.inputs.slice(0, shape.contextCount).map((type) => parameter("_", type, span));
    symbol.receiver = shape.hasReceiver
      ? parameter(RECEIVER_NAME, shape.inputs[shape.contextCount], span, this.#declaration ? undefined : this.label)
      : undefined;
    symbol.parameters =
      written?.map(({ name, type, span }, i) => parameter(name, type ?? values[i] ?? UNKNOWN, span)) ??
        values.map((type, i) => parameter(i === 0 ? "it" : "_", type, span));
    const source = symbol.receiver;
    const scope = new BodyScope(
      this.#position.scope,
      source && { kind: "receiver", source, type: source.type, label: this.label ?? "" },
    );
    scope.contexts = symbol.contexts;
    scope.mayHideReceiver = this.#isExpectedOpaque;
    for (const variable of symbol.parameters) scope.declare(variable);
    return scope;
  }
}

function lambdaSymbol({ frame, scope }: Checker, { start, end }: SourceSpan): FunctionSymbol {
  return {
    kind: "function",
    name: "<anonymous>",
    owner: frame.owner,
    unit: scope.file.unit,
    visibility: "local",
    modality: "final",
    flags: Flag.Anonymous,
    typeParameters: NONE,
    span: { start, end },
    annotations: NONE,
    contexts: NONE,
    receiver: undefined,
    parameters: NONE,
    returnType: UNKNOWN,
    javaReturnType: undefined,
    javaThrows: NONE,
    property: undefined,
    contract: NONE,
    annotationDefault: undefined,
    jvmSignature: undefined,
  };
}
