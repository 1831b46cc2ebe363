/** Calls of Kotlin's built-in members, redirected to the methods that the JVM has for them. */
import type { JavaType } from "../model/java_types.ts";
import { functionClassOf, MAX_JVM_FUNCTION_ARITY, PRIMITIVE_BY_JAVA_NAME } from "../model/mapped_types.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, type FunctionSymbol } from "../model/symbols.ts";
import type { JvmMethod } from "./members.ts";
import type { Methods } from "./methods.ts";
import type { JavaHierarchy } from "./supertypes.ts";
import type { TypeMapper } from "./type_mapper.ts";

export class CallTargets {
  readonly #found = new Map<FunctionSymbol, Map<ClassSymbol, JvmMethod>>();

  constructor(
    private readonly types: TypeMapper,
    private readonly hierarchy: JavaHierarchy,
    private readonly methods: Methods,
  ) {}

  /** The JVM class whose members stand for those of a built-in class, if it is one that has a counterpart. */
  counterpartOf(symbol: ClassSymbol): ClassSymbol | undefined {
    const jvmClass = this.types.jvmClass(symbol);
    if (jvmClass === symbol) return undefined;
    // Whatever the kind of function type, a call passes no continuation.
    const arity = functionClassOf(symbol.id)?.arity;
    if (arity === undefined) return jvmClass;
    return this.types.classes.classNamed(
      `kotlin/jvm/functions/Function${arity > MAX_JVM_FUNCTION_ARITY ? "N" : arity}`,
    );
  }

  /** The Java declaration nearest to the `receiver` class; else the built-in member itself, as for `Int.plus`. */
  find(callee: FunctionSymbol, counterpart: ClassSymbol, receiver: ClassSymbol = counterpart): JvmMethod {
    let byReceiver = this.#found.get(callee);
    if (!byReceiver) this.#found.set(callee, byReceiver = new Map());
    let target = byReceiver.get(receiver);
    if (!target) byReceiver.set(receiver, target = this.#search(callee, counterpart, receiver));
    return target;
  }

  #search(callee: FunctionSymbol, counterpart: ClassSymbol, receiver: ClassSymbol): JvmMethod {
    const builtin = this.methods.declared(callee);
    if (callee.name === CONSTRUCTOR_NAME) return this.#match(builtin, counterpart.constructors) ?? builtin;
    if (callee.name === "invoke") return this.methods.declared(counterpart.functions("invoke")[0] ?? callee);
    const descendsFrom = (symbol: ClassSymbol) => this.hierarchy.ancestorsOf(symbol).has(counterpart);
    const below = [receiver, ...this.hierarchy.ancestorsOf(receiver).keys()]
      .filter((symbol) => symbol.unit.language === "java" && descendsFrom(symbol));
    for (const symbol of [...below, counterpart, ...this.hierarchy.ancestorsOf(counterpart).keys()]) {
      const target = this.#match(builtin, candidatesIn(symbol, callee, builtin.name));
      if (target) return target;
    }
    return builtin;
  }

  /** Prefers the same types; `Int.compareTo(Int)` finds `compareTo(Integer)` only on the second look. */
  #match(builtin: JvmMethod, symbols: readonly FunctionSymbol[]): JvmMethod | undefined {
    const candidates = symbols.map((symbol) => this.methods.declared(symbol)).filter(({ name, isStatic, parameters }) =>
      name === builtin.name && !isStatic && parameters.length === builtin.parameters.length
    );
    const agreeing = (spell: (type: JavaType) => string) =>
      candidates.find(({ parameters }) =>
        parameters.every(({ type }, i) =>
          spell(this.types.erase(type)) === spell(this.types.erase(builtin.parameters[i].type))
        )
      );
    return agreeing(spelling) ??
      agreeing((type) => PRIMITIVE_BY_JAVA_NAME.get(spelling(type))?.boxId ?? spelling(type));
  }
}

/** A Java class may show a member under its Java name or under Kotlin's. */
function candidatesIn(symbol: ClassSymbol, callee: FunctionSymbol, jvmName: string): FunctionSymbol[] {
  const { name } = callee.property ?? callee;
  const getters = callee.property ? symbol.properties(name).flatMap(({ getter }) => getter ?? []) : [];
  return [...symbol.functions(jvmName), ...(name === jvmName ? [] : symbol.functions(name)), ...getters];
}

function spelling(erased: JavaType): string {
  if (erased.kind === "array") return `${spelling(erased.component)}[]`;
  return erased.kind === "class" ? erased.symbol.id : erased.kind === "primitive" ? erased.name : "";
}
