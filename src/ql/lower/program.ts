import type { Value } from "../logic/formula.ts";
import { QlError } from "../logic/position.ts";
import type { ClassType } from "../names/classes.ts";
import { type Callable, columnsOf, type DeclaredPredicate, Member } from "../names/predicates.ts";
import { valueTypeOf } from "../names/types.ts";
import type { Extensible } from "../packs/extension_rows.ts";
import { Dispatch } from "./dispatch.ts";
import { Extents } from "./extents.ts";
import { bindingSetsOf, LazyPredicate, memoised } from "./lazy_predicate.ts";
import { defineBranch, definePredicate, defineTable } from "./rules.ts";

const DBSCHEME = { file: "the dbscheme", line: 1, column: 1 };

/** The rows of the predicates that have no body. */
export interface Data {
  extensionRows(extensible: Extensible): Value[][];
  /** By name. */
  readonly externals?: ReadonlyMap<string, Value[][]>;
}

/**
 * The core logic of a library's declarations. What they mean depends on the classes that override members or extend
 * abstract classes, and on the data extensions. Queries that agree on those share one `Program`.
 */
export class Program {
  readonly extents: Extents;
  readonly dispatch: Dispatch;
  readonly #predicates = new Map<Callable, LazyPredicate>();
  readonly #closures = new Map<LazyPredicate, LazyPredicate>();

  constructor(classes: readonly ClassType[], private readonly data: Data) {
    this.extents = new Extents(this, classes);
    this.dispatch = new Dispatch(this, classes);
  }

  /** For a member, this is its own body, with no dispatch. */
  predicateOf(callable: Callable): LazyPredicate {
    return memoised(this.#predicates, callable, () => this.#create(callable));
  }

  closureOf(step: LazyPredicate): LazyPredicate {
    const { name, at, types, guarantees } = step;
    return memoised(this.#closures, step, () => {
      return new LazyPredicate({ name: `${name}+`, at, types, guarantees }, () => ({ kind: "closure", step }));
    });
  }

  extensionRows(predicate: DeclaredPredicate): Value[][] {
    const isNumbered = predicate.declaration.parameters.at(-1)?.type.name.text === "ExtensionId";
    const columns = columnsOf(predicate).map(valueTypeOf).slice(0, isNumbered ? -1 : undefined);
    return this.data.extensionRows({ pack: predicate.scope.file.pack.name, name: predicate.name, columns, isNumbered });
  }

  externalRows(predicate: DeclaredPredicate): Value[][] {
    const rows = this.data.externals?.get(predicate.name);
    const columns = columnsOf(predicate).map(valueTypeOf);
    const typeOf = (value: Value) => typeof value === "number" ? "int" : typeof value;
    if (rows !== undefined && (rows.length === 0 || rows[0].map(typeOf).join() === columns.join())) return rows;
    throw new QlError(
      predicate.declaration.name,
      "external predicates are not supported, but for those of postprocessors",
    );
  }

  #create(callable: Callable): LazyPredicate {
    const types = columnsOf(callable);
    if (callable.kind === "table") {
      return new LazyPredicate(
        { name: callable.name, at: DBSCHEME, types },
        () => defineTable(callable, DBSCHEME, this),
      );
    }
    const { name: at, annotations, parameters } = callable.declaration;
    const { scope } = callable;
    if (callable.kind === "branch") {
      return new LazyPredicate({ name: scope.qualify(at.text), at, types }, () => defineBranch(callable, this));
    }
    const owners = callable instanceof Member ? [callable.owner] : [];
    const names = [...owners.map(() => "this"), ...parameters.map(({ name }) => name.text)];
    return new LazyPredicate({
      name: scope.qualify([...owners.map(({ name }) => name), at.text].join(".")),
      at,
      types: [...owners, ...types],
      bindingSets: bindingSetsOf(annotations, callable.result ? [...names, "result"] : names),
      hint: callable.is("inline")
        ? "inline"
        : callable.is("noinline") || callable.is("nomagic") || callable.is("cached")
        ? "noinline"
        : undefined,
    }, () => definePredicate(callable, this));
  }
}
