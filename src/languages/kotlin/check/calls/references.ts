/** Callable references. One is resolved as a call whose arguments have the expected function type's inputs. */
import { PRIMITIVE_BY_ARRAY_ID } from "../../../jvm/model/mapped_types.ts";
import { substitute } from "../../../jvm/model/substitution.ts";
import { Flag } from "../../../jvm/model/symbols.ts";
import { NONE, type Type, UNKNOWN } from "../../../jvm/model/types.ts";
import { classBehind } from "../../symbols/file_scope.ts";
import type * as syntax from "../../syntax/ast.ts";
import { isUnit } from "../builtins.ts";
import type { Checker, Position } from "../checker.ts";
import { checkReceiver, typeNamedBy } from "../expressions/qualifiers.ts";
import { resolved, variableOf } from "../inference/type_variable.ts";
import type { Receiver } from "../lookup/candidate.ts";
import type { MemberKind } from "../lookup/members.ts";
import { isOpaque } from "../lookup/missing_classes.ts";
import type { Qualifier } from "../lookup/tower.ts";
import type { Expr, Reference } from "../tree.ts";
import { type Attempt, resultTypeOf } from "./applicability.ts";
import { attachReceivers, finishTypes } from "./call_builder.ts";
import { type CallSite, callSite, FunctionArgument, plainArgument, writtenReceiver } from "./call_site.ts";
import { expectedShape, type FunctionShape, inheritedShape, typeOfShape } from "./function_shape.ts";
import { isSettled, leniently, selectByName, type Selection } from "./overloads.ts";
import { isSamConstructor } from "./sam.ts";
import { unresolvedName } from "./unresolved.ts";

export class ReferenceArgument extends FunctionArgument {
  /** Stands in for the reference, and becomes it. */
  readonly node: Expr;
  readonly #position: Position;
  /** The ways to read what is left of `::`, in order of preference. */
  readonly #receivers: readonly (Receiver | Qualifier | undefined)[];
  /** In `Type::member`, the receiver that each call will supply. */
  readonly #unbound: Receiver | undefined;
  /** What the latest search looked for. A Java getter may be found as either. */
  #kind: MemberKind = "function";

  constructor(readonly checker: Checker, readonly syntax: syntax.CallableReference) {
    super();
    const { start, end, name } = syntax, left = syntax.receiver && checkReceiver(checker, syntax.receiver);
    if (left?.kind !== "Qualifier") this.#receivers = [left && writtenReceiver(checker, left)];
    else if (typeof left.target === "string" || classBehind(left.target)?.classKind === "object") {
      this.#receivers = [left];
    } else {
      const type = typeNamedBy(checker, left.target, syntax);
      this.#unbound = { type, value: checker.placeholder("subject", left, type) };
      this.#receivers = [this.#unbound, left];
    }
    this.#position = checker.position;
    this.node = {
      kind: "Unresolved",
      start,
      end,
      type: UNKNOWN,
      name,
      receiver: undefined,
      reason: "not-found",
      owner: undefined,
    };
  }

  #shapeOf(expected: Type | undefined): FunctionShape | undefined {
    const { builtins } = this.checker;
    return expected && (expectedShape(expected, builtins) ?? inheritedShape(expected, builtins));
  }

  #site(receiver: CallSite["receiver"]): CallSite {
    return callSite(this.syntax, this.syntax.name, "call", receiver, NONE, this.syntax.end - this.syntax.name.length);
  }

  override fits(expected: Type): boolean {
    const { solver } = this.checker, { checkpoint, assumed } = solver, selection = this.#select(expected);
    solver.undo(checkpoint);
    // One that names nothing we can see must not unbind the call that it is passed to.
    const isUnknown = !isSettled(selection) &&
      unresolvedName(this.checker, this.#site(this.#receivers[0]), selection).reason !== "no-applicable-overload";
    solver.assumed = assumed || isUnknown || isOpaque(resolved(expected));
    return isSettled(selection) || isUnknown;
  }

  override inputs(): readonly Type[] | undefined {
    const shape = this.#shapeOf(this.expected);
    if (!shape) return this.expected && variableOf(resolved(this.expected)) ? undefined : NONE;
    return this.#unbound ? shape.inputs.slice(1) : shape.inputs;
  }

  /** The shape of another argument or branch helps to choose an overload, but `listOf(::a, ::b)` may mix shapes. */
  #select(expected: Type | undefined): Selection {
    const shape = this.#shapeOf(expected), selection = this.#selectAs(expected, shape);
    return shape?.isBorrowed && !isSettled(selection) ? this.#selectAs(expected, undefined) : selection;
  }

  #selectAs(expected: Type | undefined, shape: FunctionShape | undefined): Selection {
    const { checker } = this, { solver } = checker, { checkpoint } = solver;
    let failure: Selection | undefined;
    for (const receiver of this.#receivers) {
      for (const kind of kindsFor(expected)) {
        const site = this.#siteFor(receiver, shape);
        let selection = selectByName(checker, site, this.#kind = kind);
        const spread = selection.reason === "no-applicable-overload" && !isSettled(selection) && withArraySpread(site);
        if (spread) selection = selectByName(checker, spread, kind);
        if (selection.rivals.length > 0) return selection;
        if (selection.chosen && this.#accepts(selection.chosen, expected, shape)) return selection;
        solver.undo(checkpoint);
        if (selection.chosen) failure = { ...selection, chosen: undefined, reason: "no-applicable-overload" };
        else if (!failure || failure.reason === "not-found") failure = selection;
      }
    }
    return failure!;
  }

  #siteFor(receiver: CallSite["receiver"], shape: FunctionShape | undefined): CallSite {
    if (!shape) return { ...this.#site(receiver), reference: "any" };
    const { start, end } = this.syntax,
      inputs = receiver && receiver === this.#unbound ? shape.inputs.slice(1) : shape.inputs;
    const args = inputs.map((type) => plainArgument({ kind: "Placeholder", start, end, type, role: "value" }));
    const result = isUnit(resolved(shape.result)) ? undefined : shape.result;
    return { ...this.#site(receiver), args, reference: { result, isSuspend: shape.isSuspend } };
  }

  #accepts(chosen: Attempt, expected: Type | undefined, shape: FunctionShape | undefined): boolean {
    const { solver } = this.checker, unbound = this.#unboundIn(chosen);
    if (shape && unbound && !(shape.inputs.length > 0 && solver.constrain(shape.inputs[0], unbound))) return false;
    const wanted = expected && resolved(expected);
    // A plain function type has been matched input by input, which allows for defaults and a dropped result.
    if (!wanted || shape && wanted.kind === "class" && !wanted.symbol.id.startsWith("kotlin/reflect/")) return true;
    return solver.constrain(this.#typeOf(chosen), wanted);
  }

  #unboundIn({ site }: Attempt): Type | undefined {
    return site.receiver === this.#unbound ? this.#unbound?.type : undefined;
  }

  #typeOf(chosen: Attempt): Type {
    const { builtins } = this.checker, { symbol, typing, setter } = chosen.candidate, unbound = this.#unboundIn(chosen);
    const { reference } = chosen.site, dropsResult = typeof reference === "object" && !reference.result;
    const leading = unbound ? [unbound] : [];
    const result = dropsResult && this.#kind === "function" ? builtins.unit : resultTypeOf(chosen);
    if (this.#kind === "variable") {
      const isMutable = symbol.flags & Flag.Mutable || setter;
      return builtins.type(`kotlin/reflect/K${isMutable ? "Mutable" : ""}Property${leading.length}`, [
        ...leading,
        result,
      ]);
    }
    const inputs = chosen.site.reference === "any" && typing.kind === "function"
      ? typing.parameters.map(({ type }) => substitute(type, chosen.substitution))
      : chosen.expected;
    const converted = isSamConstructor(symbol) && expectedShape(inputs[0], builtins);
    const taken = converted ? [typeOfShape(converted, builtins)] : inputs;
    return builtins.functionType([...leading, ...taken], result, {
      isSuspend: (symbol.flags & Flag.Suspend) !== 0,
      isReflective: true,
    });
  }

  override analyze(): void {
    const { checker, syntax: { start, end } } = this;
    checker.visit(this.#position, () => {
      const selection = leniently(checker, () => this.#select(this.expected)), { chosen } = selection;
      if (!chosen) {
        const receiver = this.#receivers.at(-1), result = this.#shapeOf(this.expected)?.result;
        if (result) checker.require(UNKNOWN, result);
        return become(this.node, unresolvedName(checker, this.#site(receiver), selection));
      }
      const reference: Reference = {
        kind: "Reference",
        start,
        end,
        type: this.#typeOf(chosen),
        target: chosen.candidate.symbol,
        dispatchReceiver: undefined,
        extensionReceiver: undefined,
        contextArguments: NONE,
        typeArguments: NONE,
      };
      const node = become(this.node, reference);
      attachReceivers(checker, chosen, node);
      if (node.dispatchReceiver === this.#unbound?.value) node.dispatchReceiver = undefined;
      if (node.extensionReceiver === this.#unbound?.value) node.extensionReceiver = undefined;
      if (this.expected && variableOf(this.expected)) checker.require(node.type, this.expected);
      checker.agenda.add(() => {
        finishTypes(checker, chosen, node);
        node.targetResult = checker.final(resultTypeOf(chosen));
      });
    });
  }
}

/** Only a property is a `KProperty`, however many functions have its name. */
function kindsFor(expected: Type | undefined): readonly MemberKind[] {
  const isProperty = expected?.kind === "class" && /^kotlin\/reflect\/K(Mutable)?Property/.test(expected.symbol.id);
  return isProperty ? ["variable"] : ["function", "variable"];
}

/** Where a function type takes an array last, the array may be the whole of a `vararg`. */
function withArraySpread(site: CallSite): CallSite | undefined {
  const last = site.args.at(-1), given = last && resolved(last.value.type);
  const type = given && (variableOf(given)?.lower[0] ?? given);
  const isArray = type?.kind === "class" &&
    (type.symbol.id === "kotlin/Array" || PRIMITIVE_BY_ARRAY_ID.has(type.symbol.id));
  return isArray ? { ...site, args: site.args.with(-1, { ...last!, spread: true }) } : undefined;
}

/** The enclosing call already holds the stand-in, so the real node takes over that object. */
function become<T extends Expr>(standIn: Expr, node: T): T {
  for (const key of Object.keys(standIn)) Reflect.deleteProperty(standIn, key);
  return Object.assign(standIn as object, node);
}
