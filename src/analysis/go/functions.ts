import type { Call, CodeBuilder } from "../flow/ir/code_builder.ts";
import type { FunctionId, Site, TypeId, Value } from "../flow/ir/instructions.ts";
import type { Program } from "../flow/ir/program.ts";
import type { Contents } from "./contents.ts";
import type { Declarations } from "./declarations.ts";
import type * as go from "./generated/elements.ts";
import { elementOf, kindOf, known, type Maybe, specified, symbolOf, typeOf } from "./syntax.ts";

/** The selector by which a function value is called. */
export const CALL = 0;

const NO_SORT = -1;
const MAX_HOLDERS = 5;

/** A type's method, as an interface may reach it. */
interface Implementation {
  readonly spec: go.TypeSpec;
  readonly selection: go.Selection;
}

/** The functions of the sources, and which of them a call may reach. */
export class Functions {
  readonly #ids = new Map<go.Element, FunctionId>();
  readonly #selectors = new Map<string, number>([["", CALL]]);
  readonly #objectTypes = new Map<go.Element, TypeId>();
  readonly #implementations: Map<string, Implementation[]>;
  /** The methods of function types, by signature and selector. */
  readonly #adapters = new Map<string, FunctionId[]>();
  readonly #sorts = new Map<go.Type, number | undefined>();
  readonly #targets = new Map<string, FunctionId[]>();

  constructor(
    private readonly program: Program,
    private readonly declarations: Declarations,
    private readonly contents: Contents,
    specs: readonly go.TypeSpec[],
  ) {
    const all = specs.flatMap((spec) => this.#methodsOf(spec).map((selection) => ({ spec, selection })));
    this.#implementations = Map.groupBy(all, ({ selection }) => nameOf(selection));
    for (const { spec, selection } of all) {
      const signature = typeOf(spec.typeExpr);
      if (signature?.is !== "FuncType") continue;
      const key = `${signature.id} ${this.#selector(nameOf(selection))}`;
      this.#adapters.set(key, [...this.#adapters.get(key) ?? [], this.entryOf(selection)]);
    }
  }

  /** The function that a declaration is, or will be, lowered to. */
  idOf(declaration: go.FuncDecl): FunctionId {
    if (!this.#ids.has(declaration)) this.#ids.set(declaration, this.program.declareFunction());
    return this.#ids.get(declaration)!;
  }

  /** The type of a function value. A literal's may capture variables. */
  valueType(id: FunctionId, signature: go.Type | undefined, isClosure: boolean): TypeId {
    // It may have been converted to a function type that has methods, as `http.HandlerFunc` has.
    const lookUp = (selector: number) =>
      selector === CALL ? [id] : this.#adapters.get(`${signature?.id} ${selector}`) ?? [];
    const closures = isClosure ? [id] : undefined;
    return this.program.addType({ lookUp, closures, isTracked: true, sort: signature?.id ?? NO_SORT });
  }

  /** Notes that an expression is a function, or holds some, so that functions of its signature may be read there. */
  noteSort(site: Site, type: go.Type | undefined): void {
    if (type === undefined) return;
    if (!this.#sorts.has(type)) this.#sorts.set(type, this.#signatureIn(type, 0)?.id);
    const sort = this.#sorts.get(type);
    if (sort !== undefined) this.program.sorts.set(site, sort);
  }

  /** The type of the objects of a named type, if it is in the sources. */
  objectType(type: go.Type | undefined): TypeId | undefined {
    const spec = this.declarations.specOf(type);
    // What an embedded interface holds is not known from the type around it.
    if (spec === undefined || this.#methodsOf(spec).length < spec.methods.length) return undefined;
    if (!this.#objectTypes.has(spec)) {
      const methods = new Map(
        this.#methodsOf(spec).map((each) => [this.#selector(nameOf(each)), [this.entryOf(each)]]),
      );
      this.#objectTypes.set(spec, this.program.addType({ lookUp: (at) => methods.get(at) ?? [], isTracked: false }));
    }
    return this.#objectTypes.get(spec);
  }

  /** How to call a method of an interface. One of the sources reaches every type there that implements it. */
  dispatch(type: go.Type | undefined, method: go.Symbol): Pick<Call, "targets" | "selector"> {
    const spec = kindOf(type) === "interface" ? this.declarations.specOf(type) : undefined;
    const key = `${spec?.id} ${method.id}`;
    if (!this.#targets.has(key)) {
      this.#targets.set(key, this.#implementers(spec, method).map(({ selection }) => this.entryOf(selection)));
    }
    return { targets: this.#targets.get(key)!, selector: this.#selector(method.name) };
  }

  /** A method that has a body, or for a promoted one a function that takes the outer value and calls it. */
  entryOf(selection: go.Selection): FunctionId {
    const declaration = this.declarations.functionOf(selection.method)!;
    if (selection.steps.length === 0) return this.idOf(declaration);
    if (this.#ids.has(selection)) return this.#ids.get(selection)!;
    const { program } = this;
    const id = program.declareFunction();
    this.#ids.set(selection, id);
    this.forward(id, symbolOf(declaration.name)!.name, typeOf(declaration.name), (code, receiver, args) => {
      const inner = specified(selection.steps).reduce(
        (outer, step) => code.load(outer, this.contents.field(step), 0),
        receiver,
      );
      return code.call({ name: "", receiver: inner, args, site: 0, targets: [this.idOf(declaration)] });
    });
    return id;
  }

  /** Defines a hidden function of some signature that returns the results of the one call that `call` builds. */
  forward(
    id: FunctionId,
    name: string,
    signature: Maybe<go.Type> | undefined,
    call: (code: CodeBuilder, receiver: Value, args: Value[]) => Value,
  ): void {
    const { program } = this;
    const { parameters: types = [], results = [] } = signature?.is === "FuncType" ? signature : {};
    const receiver = program.newVariable();
    const parameters = types.map(() => ({ variable: program.newVariable(), name: "", site: 0 }));
    program.define(id, { name, receiver, parameters, isHidden: true }, (code) => {
      const first = call(code, code.read(receiver, 0), parameters.map(({ variable }) => code.read(variable, 0)));
      code.return(results.map((_, i) => code.result(first, i)), 0);
    });
  }

  #implementers(spec: go.TypeSpec | undefined, method: go.Symbol): Implementation[] {
    const { declarations } = this;
    const signature = declarations.typeOf(method);
    const required = spec ? specified(spec.methods).map(nameOf) : [];
    const candidates = spec || signature ? this.#implementations.get(method.name) ?? [] : [];
    return candidates.filter((candidate) => {
      const isGeneric = spec?.typeParameters.length || candidate.spec.typeParameters.length;
      const fits = isGeneric || !signature || signature === declarations.typeOf(candidate.selection.method);
      return fits && required.every((name) => declarations.methodOf(typeOf(candidate.spec.name), name));
    });
  }

  /** An interface holds the functions of a function type that implements it. */
  #signatureIn(type: go.Type | undefined, depth: number): go.Type | undefined {
    if (type === undefined || type.is === "FuncType") return type;
    if (depth >= MAX_HOLDERS) return undefined;
    const spec = type.is === "NamedType" ? this.declarations.specOf(type) : undefined;
    if (type.kind !== "interface") return this.#signatureIn(spec ? typeOf(spec.typeExpr) : elementOf(type), depth + 1);
    const method = known(known(spec?.methods[0])?.method);
    const implementers = method ? this.#implementers(spec, method) : [];
    return implementers.map((each) => typeOf(each.spec.typeExpr)).find((each) => each?.is === "FuncType");
  }

  #methodsOf({ methods }: go.TypeSpec): go.Selection[] {
    return specified(methods).filter(({ method }) => this.declarations.functionOf(method));
  }

  #selector(name: string): number {
    if (!this.#selectors.has(name)) this.#selectors.set(name, this.#selectors.size);
    return this.#selectors.get(name)!;
  }
}

function nameOf({ method }: go.Selection): string {
  return known(method)?.name ?? "";
}
