/** Types for the expressions that the extractor could not type, from the outline of the frameworks. */
import type { Constants } from "../constants.ts";
import type { CodeBase } from "../database/code_base.ts";
import { isCast, isTypeAccess, Kind } from "../database/kinds.ts";
import type { Callable } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import type { Type } from "../database/types.ts";
import type { Fields } from "../fields.ts";
import { frameworkOf, mayBeMemberOf, type Surroundings } from "./evidence.ts";
import { Outline, type Signature } from "./outline.ts";

/** The class that a value has, or is likely to have. */
export interface GuessedType {
  /** Its name and those of its supertypes. Where a name has several meanings, all of theirs. */
  readonly ancestors: ReadonlySet<string>;
  /** The class in the database, or 0. */
  readonly type: Type;
  /** Those of its ancestors of which only the name is known, and which may have any supertypes. */
  readonly unseen: readonly string[];
}

/** A receiver that need not be written. */
export interface ImplicitReceiver {
  readonly type: GuessedType;
  /** The parameter that holds it, or the lambda itself if that has none; 0 for an enclosing class's instance. */
  readonly variable: number;
}

const RETURNS_RECEIVER = /^(apply|also|takeIf|takeUnless|requireNotNull|checkNotNull|getValue)$/;
const RETURNS_BLOCKS_RESULT = /^(let|run|with|use|lazy)$/;
const GIVES_RECEIVER = /^(apply|also|takeIf|takeUnless|let|run|with|use)$/;
const MAX_DEPTH = 64;

/** Guesses on demand, so code whose libraries are all present pays nothing. */
export class GuessedTypes {
  readonly #ofNodes = new Map<Node, GuessedType | undefined>();
  readonly #ofTypes = new Map<Type, GuessedType>();
  #outline: Outline | undefined;
  #frameworks: ReadonlySet<string> | undefined;
  #depth = 0;

  constructor(
    private readonly base: CodeBase,
    private readonly fields: Fields,
    private readonly constants: Constants,
  ) {}

  get outline(): Outline {
    return this.#outline ??= new Outline();
  }

  /** Of an expression, or of the class that it names. */
  of(node: Node): GuessedType | undefined {
    if (node === 0 || this.#ofNodes.has(node) || this.#depth > MAX_DEPTH) return this.#ofNodes.get(node);
    // Set early, for a variable whose value depends on itself.
    this.#ofNodes.set(node, undefined);
    this.#depth++;
    const guess = this.ofType(this.base.syntax.type[node]) ?? this.#guess(node);
    this.#depth--;
    this.#ofNodes.set(node, guess);
    return guess;
  }

  /** Undefined unless it is a class other than `Object`. */
  ofType(type: Type): GuessedType | undefined {
    const { types, members } = this.base;
    const id = types.declarationOf(type);
    if (id === 0 || types.nameOf(id) === "java.lang.Object") return undefined;
    if (!this.#ofTypes.has(id)) {
      const known = [...types.ancestorsOf(id)];
      const unseen = known.filter((each) => members.has(each, "notloaded")).map((each) => types.nameOf(each));
      const starred = known.flatMap((each) => [...this.#starredSuperclassOf(each)?.ancestors ?? []]);
      this.#ofTypes.set(id, {
        ancestors: this.outline.ancestorsOf([...known.map((each) => types.nameOf(each)), ...starred]),
        type: id,
        unseen: unseen.filter((name) => !this.outline.has(name)),
      });
    }
    return this.#ofTypes.get(id);
  }

  /** The class that an unbound name is a static member of, which only its diagnostic tells. */
  qualifierOf(node: Node): GuessedType | undefined {
    const name = this.base.unbound.nameAt(node)?.owner?.replace(/(?<=\.[A-Z]\w*)\./g, "$");
    if (name === undefined) return undefined;
    return { ancestors: this.outline.ancestorsOf([name]), type: 0, unseen: this.outline.has(name) ? [] : [name] };
  }

  /** The innermost first. A lambda that is passed to an unbound call may take its `it` as a receiver. */
  implicitReceivers(node: Node): ImplicitReceiver[] {
    const { members } = this.base;
    return this.#callablesAround(node).flatMap((callable) => {
      const [first = 0] = callable.parameters;
      const call = this.#callTaking(callable);
      const own = call !== 0 && (!this.calleeOf(call) || members.extensions.has(callable.id))
        ? this.#givenBy(call)
        : members.extensions.has(callable.id)
        ? this.#ofParameter(first, callable)
        : undefined;
      const instance = call === 0 ? this.ofType(callable.owner) : undefined;
      return [
        ...own ? [{ type: own, variable: first || callable.id }] : [],
        ...instance ? [{ type: instance, variable: 0 }] : [],
      ];
    });
  }

  /** The evidence that there is for a name at `node`, whose written receiver is `qualifier`. */
  surroundings(node: Node, qualifier: Node): Surroundings {
    const { syntax, members, unbound } = this.base;
    const receiver = this.#unwrapped(qualifier);
    const bound = syntax.binding[receiver];
    return {
      imports: unbound.importsAround(node),
      projectFrameworks: this.#frameworks ??= new Set(unbound.allImports().map(frameworkOf)),
      receiverName: members.variableNames.get(bound) ?? members.fields.get(bound)?.name ??
        members.callable(bound)?.name ?? unbound.nameAt(receiver)?.name ?? "",
    };
  }

  /** Undefined for a call that is unbound or unconfirmed. */
  calleeOf(call: Node): Callable | undefined {
    const { syntax, members } = this.base;
    const callee = members.callable(syntax.binding[call]);
    return callee && !members.has(callee.id, "notloaded") ? callee : undefined;
  }

  /** The classes of the outline that a simple name may mean in a file. */
  classesNamed(name: string, node: Node): string[] {
    const [outer] = name.split(".");
    return this.base.unbound.importsAround(node)
      .filter((imported) => imported.endsWith(".*") || imported.endsWith(`.${outer}`))
      .map((imported) => imported.replace(/[^.]+$/, () => name.replaceAll(".", "$")))
      .filter((candidate) => this.outline.has(candidate));
  }

  /** A safe call keeps its receiver in a variable of its own. */
  #unwrapped(expression: Node): Node {
    const { syntax, members } = this.base;
    const node = syntax.bare(expression);
    const isTemporary = /^tmp\d+_/.test(members.variableNames.get(syntax.binding[node]) ?? "");
    return isTemporary ? syntax.bare(this.constants.onlyValueOf(syntax.binding[node])) : node;
  }

  #guess(node: Node): GuessedType | undefined {
    const { syntax, unbound } = this.base;
    const kind = syntax.kind[node];
    if (isCast(kind)) return this.#written(node, 0) ?? this.of(syntax.child(node, 1));
    switch (kind) {
      case Kind.Variable:
        return this.#ofVariable(syntax.binding[node], node);
      case Kind.Call:
        return this.#ofCall(node);
      case Kind.Error: {
        const named = this.#named(this.classesNamed(this.#pathOf(node), node));
        const name = unbound.nameAt(node)?.name ?? "";
        const qualifier = syntax.child(node, 0);
        return named ?? this.#part(0, accessorName("get", name), node, qualifier) ??
          this.#part(0, name, node, qualifier);
      }
      case Kind.When:
        return this.#firstOf(syntax.children(node).map((branch) => syntax.child(branch, 1)));
      case Kind.NotNull:
      case Kind.Parenthesized:
      case Kind.StatementExpression:
      case Kind.ExpressionStatement:
      case Kind.Return:
      case Kind.Block:
        return this.of(syntax.children(node).at(-1) ?? 0);
      default:
        return undefined;
    }
  }

  #firstOf(nodes: readonly Node[]): GuessedType | undefined {
    return nodes.values().map((node) => this.of(node)).find(Boolean);
  }

  #ofVariable(variable: number, use: Node): GuessedType | undefined {
    const { syntax, members } = this.base;
    if (members.parameterTypes.has(variable)) {
      const callable = this.#callablesAround(use).find(({ parameters }) => parameters.includes(variable));
      return callable && this.#ofParameter(variable, callable);
    }
    const value = this.constants.onlyValueOf(variable);
    const isLocal = syntax.kind[syntax.parent[value]] === Kind.Declaration;
    return this.#written(isLocal ? syntax.parent[syntax.parent[value]] : variable, value) ?? this.of(value);
  }

  #ofParameter(parameter: number, callable: Callable): GuessedType | undefined {
    const { members } = this.base;
    const call = this.#callTaking(callable);
    const declared = this.ofType(members.parameterTypes.get(parameter) ?? 0);
    if (declared || call === 0 || parameter !== callable.parameters[0]) return declared ?? this.#written(parameter, 0);
    return this.#givenBy(call);
  }

  /** What a call gives its lambda, as receiver or first parameter. */
  #givenBy(call: Node): GuessedType | undefined {
    const { name, receiver } = this.#partsOf(call);
    return GIVES_RECEIVER.test(name)
      ? this.of(receiver)
      : this.calleeOf(call)
      ? undefined
      : this.#part(1, name, call, receiver);
  }

  #ofCall(call: Node): GuessedType | undefined {
    const { syntax, members } = this.base;
    const callee = this.calleeOf(call);
    const field = callee && this.fields.accessedBy(callee);
    if (field) return this.#ofVariable(field.id, call);
    if (callee?.body) return this.of(callee.body);

    const { name, receiver } = this.#partsOf(call);
    // A delegate's own type, such as `Lazy`, says nothing of the property's.
    const isDelegate = members.fields.get(syntax.binding[receiver])?.name.endsWith("$delegate");
    if (isDelegate) return this.#guess(this.constants.onlyValueOf(syntax.binding[receiver]));
    if (RETURNS_RECEIVER.test(name)) return this.of(receiver);
    if (RETURNS_BLOCKS_RESULT.test(name)) return this.#ofBlock(call);
    if (callee) return undefined;
    // `inject<T>()`, `receive<T>()` and `findViewById<T>(id)` all give a `T`.
    const typeArgument = syntax.child(call, -3) === 0 ? syntax.child(call, -2) : 0;
    const path = receiver === 0 ? name : `${this.#pathOf(receiver)}.${name}`;
    return this.#named(this.classesNamed(path, call)) ?? this.#part(0, name, call, receiver) ?? this.of(typeArgument) ??
      (typeArgument === 0 ? undefined : this.#written(call, syntax.child(call, 0)));
  }

  #ofBlock(call: Node): GuessedType | undefined {
    const { syntax, members } = this.base;
    const lambda = members.anonymous.get(syntax.bare(syntax.children(call).at(-1) ?? 0)) ?? 0;
    return this.of(members.callablesOf(lambda).find(({ isConstructor }) => !isConstructor)?.body ?? 0);
  }

  /** The receiver of a bound extension is its first argument. */
  #partsOf(call: Node): { name: string; receiver: Node } {
    const { syntax, members, unbound } = this.base;
    const name = members.callable(syntax.binding[call])?.name ?? unbound.callAt(call)?.name ?? "";
    const written = syntax.child(call, -1);
    const isStatic = this.calleeOf(call) && isTypeAccess(syntax.kind[written]);
    return { name, receiver: isStatic ? syntax.child(call, 0) : written };
  }

  /** What the outline gives as the result (0) or the lambda's parameter (1) of a member or top-level function. */
  #part(part: 0 | 1, name: string, node: Node, qualifier: Node): GuessedType | undefined {
    const [members, functions] = [this.outline.membersNamed(name), this.outline.functionsNamed(name)];
    if (members.length + functions.length === 0) return undefined;
    const partOf = (found: readonly { signature: Signature }[]) =>
      this.#named(found.flatMap(({ signature }) => signature[part] || []));
    const around = this.surroundings(node, qualifier);
    const written = this.of(qualifier);
    const receivers = qualifier === 0 ? this.implicitReceivers(node).map(({ type }) => type) : written ? [written] : [];
    const own = receivers.values().map(({ ancestors }) =>
      partOf(members.filter(({ holder }) => ancestors.has(holder)))
    );
    return own.find(Boolean) ??
      partOf(functions.filter(({ holder }) => isImported(holder, name, around.imports))) ??
      (written?.unseen.length === 0
        ? undefined
        : partOf(members.filter(({ holder }) => mayBeMemberOf(holder, name, around))));
  }

  /** A superclass that a missing `*` import left unresolved is named only where its constructor is called. */
  #starredSuperclassOf(type: Type): GuessedType | undefined {
    const { syntax, members } = this.base;
    const call = members.callablesOf(type).filter(({ isConstructor, body }) => isConstructor && body !== 0)
      .flatMap(({ body }) => syntax.children(body))
      .find((node) => syntax.kind[node] === Kind.SuperInvocation && syntax.binding[node] === 0);
    return call === undefined ? undefined : this.#written(call, syntax.child(call, 0));
  }

  /** A type that a missing `*` import left unresolved, written in a declaration or expression before `end`. */
  #written(entity: number, end: Node): GuessedType | undefined {
    return this.base.unbound.typesWithin(entity, end).values()
      .map((name) => this.#named(this.classesNamed(name, entity))).find(Boolean);
  }

  #named(classNames: readonly string[]): GuessedType | undefined {
    return classNames.length === 0
      ? undefined
      : { ancestors: this.outline.ancestorsOf(classNames), type: 0, unseen: [] };
  }

  /** `Request.Builder`, for unbound names that are joined by dots. */
  #pathOf(node: Node): string {
    const { syntax, unbound } = this.base;
    const [name, qualifier] = [unbound.nameAt(node)?.name ?? "", syntax.child(node, 0)];
    return qualifier === 0 || !/^[A-Z]/.test(name) ? name : `${unbound.nameAt(qualifier)?.name}.${name}`;
  }

  #callablesAround(node: Node): Callable[] {
    const { syntax, members } = this.base;
    const around = new Set<Callable>();
    for (let next = members.callable(syntax.holderOf(node)); next && !around.has(next);) {
      around.add(next);
      next = members.callable(syntax.holderOf(members.declaredAt.get(next.owner) ?? 0));
    }
    return [...around];
  }

  /** The call that a lambda is passed to, or 0. */
  #callTaking({ owner }: Callable): Node {
    const { syntax, members } = this.base;
    const lambda = members.declaredAt.get(owner) ?? 0;
    return syntax.kind[lambda] === Kind.Lambda && syntax.kind[syntax.parent[lambda]] === Kind.Call
      ? syntax.parent[lambda]
      : 0;
  }
}

/** `getText` for `text`. */
export function accessorName(verb: "get" | "set", property: string): string {
  return `${verb}${property.charAt(0).toUpperCase()}${property.slice(1)}`;
}

/** Whether a file imports a top-level function, or the property that it is an accessor of. */
export function isImported(packageName: string, name: string, imports: readonly string[]): boolean {
  const property = name.replace(/^[gs]et([A-Z])/, (_, first) => first.toLowerCase());
  return ["*", name, property].some((last) => imports.includes(`${packageName}.${last}`));
}
