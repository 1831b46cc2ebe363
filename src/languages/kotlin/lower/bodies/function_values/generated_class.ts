import type { Kind, Label } from "../../../../../trap/mod.ts";
import { emitSyntheticClass } from "../../../../jvm/emit/classes.ts";
import type { TypeLabels } from "../../../../jvm/emit/entities.ts";
import { emitField, emitMethod } from "../../../../jvm/emit/members.ts";
import { emitCallableBinding, emitIsAnonymClass } from "../../../../jvm/generated/emitters.ts";
import { ExprKind, StmtKind } from "../../../../jvm/generated/kinds.ts";
import type { Id, Tags } from "../../../../jvm/generated/tags.ts";
import { CONSTRUCTOR_NAME, type SourceSpan } from "../../../../jvm/model/symbols.ts";
import { type ClassType, NONE, type Type } from "../../../../jvm/model/types.ts";
import { VOID } from "../../../../jvm/view/java_types.ts";
import {
  type JvmMethod,
  type JvmOwner,
  type SyntheticClass,
  syntheticField,
  syntheticMethod,
} from "../../../../jvm/view/members.ts";
import type { Expr, Stmt } from "../../../check/tree.ts";
import { type Body, type ExprParent, lowerBody } from "../body.ts";
import { hasBigArity } from "../builtins.ts";
import { libraryConstructor } from "../calls/constructors.ts";
import { lowerExpr, lowerOperands } from "../expressions.ts";
import { returned, type Supplied, supplied, suppliedVariable } from "../nodes.ts";
import { lowerStatement } from "../statements.ts";
import { wrapInCast } from "../values/casts.ts";
import { lowerInteger } from "../values/literals.ts";

/** A value that the class's constructor takes and keeps in a field. */
export interface Capture {
  readonly name: string;
  readonly type: Type;
  readonly value: Expr;
}

interface ClassShape {
  /** The class that the view has already given a method to, if there is one. */
  readonly owner?: JvmOwner;
  /** `Any` unless given. */
  readonly superclass?: ClassType;
  /** The one argument of the superclass's constructor. */
  readonly superArgument?: number;
  readonly implemented?: Type;
  readonly captures?: readonly Capture[];
  readonly generatedKind?: number;
}

const CONSTRUCTOR_MODIFIERS = ["public"];
const METHOD_MODIFIERS = ["public", "override"];
const FIELD_MODIFIERS = ["private", "final"];

/** The nameless class behind a lambda, a local function, a reference or a SAM conversion, all at one span. */
export class GeneratedClass {
  readonly owner: SyntheticClass;
  readonly id: Id<"classorinterface">;
  readonly type: TypeLabels;
  readonly constructorMethod: JvmMethod;
  readonly #fields: readonly Id<"field">[];
  readonly #captures: readonly Capture[];

  /** Writes the class, its fields and its constructor. */
  constructor(private readonly outer: Body, private readonly span: SourceSpan, private readonly shape: ClassShape) {
    const { entities, view, cx } = outer;
    const superclass = shape.superclass ?? outer.builtins.any;
    const supertypes = shape.implemented ? [superclass, shape.implemented] : [superclass];
    const owner = this.owner = shape.owner?.kind === "synthetic" ? shape.owner : { kind: "synthetic" };
    this.id = emitSyntheticClass(
      entities,
      owner,
      supertypes,
      outer.method.owner,
      outer.location(span),
      shape.generatedKind,
    );
    this.type = entities.ownerType(owner);
    this.#captures = shape.captures ?? NONE;
    const parameters = this.#captures.map(({ name, type }) => ({ name, type: view.javaType(type) }));
    this.#fields = parameters.map(({ name, type }) =>
      emitField(entities, syntheticField(owner, name, type, FIELD_MODIFIERS, span), cx.site)
    );
    this.constructorMethod = syntheticMethod(owner, CONSTRUCTOR_NAME, parameters, VOID, CONSTRUCTOR_MODIFIERS, span);
    emitMethod(entities, this.constructorMethod, cx.site);
    lowerBody(cx, this.constructorMethod, (body) => this.#writeConstructor(body, superclass));
  }

  /** `this.name`, for the capture at this index. */
  captured(index: number): Supplied {
    return supplied(this.#captures[index].type, this.span, (body, parent, at) => {
      this.#self(body, this.bareCaptured(body, index, parent, at));
    });
  }

  /** The capture's field, with no qualifier. */
  bareCaptured(body: Body, index: number, parent: ExprParent, at: number): Id<"varaccess"> {
    return body.variableAccess(this.#fields[index], this.#captures[index].type, parent, at, this.span);
  }

  /** Adds a method whose parameters are `a0`, `a1`, … `statement` makes its body from reads of them. */
  addMethod(name: string, parameters: readonly Type[], result: Type, statement: (args: Expr[]) => Stmt): JvmMethod {
    const { view, entities, cx } = this.outer;
    const named = parameters.map((type, i) => ({ name: `a${i}`, type: view.javaType(type) }));
    const method = syntheticMethod(
      this.owner,
      name,
      named,
      view.javaType(result, "return"),
      METHOD_MODIFIERS,
      this.span,
    );
    emitMethod(entities, method, cx.site);
    lowerBody(cx, method, (body) => {
      const args = parameters.map((type, i) => suppliedVariable(body.parameter(i), type, this.span));
      lowerStatement(body, statement(args), body.block(this.span), 0);
    });
    return method;
  }

  /** Adds the `invoke` of a function interface. At big arity it takes one array, and casts each element. */
  addInvoke(parameters: readonly Type[], result: Type, value: (args: Expr[]) => Expr): void {
    const isBig = hasBigArity(parameters.length);
    this.addMethod(
      "invoke",
      isBig ? [this.outer.builtins.argumentArray] : parameters,
      result,
      (args) => returned(value(isBig ? parameters.map((type, i) => this.#element(args[0], i, type)) : args)),
    );
  }

  /** `this.method(args)` */
  callOf(method: JvmMethod, args: readonly Expr[], type: Type): Supplied {
    return supplied(type, this.span, (body, parent, index) => {
      const call = body.expr(ExprKind.methodaccess, type, parent, index, this.span);
      emitCallableBinding(body.trap, call, body.entities.callable(method));
      this.#self(body, call);
      lowerOperands(body, args, call);
    });
  }

  /** Writes the expression that makes the one instance, in the code around the class. */
  instantiate<Tag extends Tags["classinstancexpr"]>(kind: Kind<Tag>, parent: ExprParent, index: number): Label<Tag> {
    const { outer, span } = this;
    const id = outer.expr(kind, this.type, parent, index, span);
    emitCallableBinding(outer.trap, id, outer.entities.callable(this.constructorMethod));
    emitIsAnonymClass(outer.trap, this.id, id);
    outer.createdTypeAccess(this.shape.implemented ?? outer.builtins.any, id, -3, span);
    this.#captures.forEach(({ value }, i) => lowerExpr(outer, value, id, i));
    return id;
  }

  #writeConstructor(body: Body, superclass: ClassType): void {
    const { span, shape: { superArgument } } = this;
    const block = body.block(span);
    const call = body.stmt(StmtKind.superconstructorinvocationstmt, block, 0, span);
    emitCallableBinding(
      body.trap,
      call,
      libraryConstructor(body, superclass.symbol, superArgument === undefined ? 0 : 1),
    );
    if (superArgument !== undefined) lowerInteger(body, superArgument, call, 0, span);
    this.#captures.forEach(({ type }, i) => {
      const assignment = body.expr(
        ExprKind.assignexpr,
        type,
        body.stmt(StmtKind.exprstmt, block, i + 1, span),
        0,
        span,
      );
      this.captured(i).emit(body, assignment, 0);
      body.variableAccess(body.parameter(i), type, assignment, 1, span);
    });
  }

  #self(body: Body, parent: ExprParent): void {
    body.expr(ExprKind.thisaccess, this.type, parent, -1, this.span);
  }

  /** `array[position] as type` */
  #element(array: Expr, position: number, type: Type): Supplied {
    const { span } = this;
    return supplied(type, span, (body, parent, index) => {
      const cast = wrapInCast(body, ExprKind.castexpr, type, parent, index, span);
      const access = body.expr(ExprKind.arrayaccess, body.builtins.nullableAny, cast, 1, span);
      lowerExpr(body, array, access, 0);
      lowerInteger(body, position, access, 1, span);
    });
  }
}
