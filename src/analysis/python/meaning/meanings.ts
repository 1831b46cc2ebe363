import type { LimitCounts } from "../../flow/limits.ts";
import type * as py from "../generated/elements.ts";
import { forwardedBy, type Invocation, invocationOf } from "../invocation.ts";
import type { Library } from "../library/library.ts";
import { allKnown, type Expr, isLiteral, known, lastName, ownerOf, parametersOf } from "../syntax.ts";
import { Agenda, Cell } from "./cell.ts";
import { Classes } from "./classes.ts";
import { Heap } from "./heap.ts";
import type { Collection, Meaning } from "./meaning.ts";

const GIVES_ARGUMENT = /^(closing|enter_context|cast|copy|deepcopy)$/;
const GIVES_ITEM = /^(get|pop|popleft|setdefault)$/;
const GIVES_ITEMS = /^(copy|keys|values|items|list|tuple|set|frozenset|sorted|reversed|iter)$/;
const TAKES_ITEM = /^(append|appendleft|add|insert|put|setdefault)$/;

/**
 * Which functions, classes, modules and library objects each expression may stand for, whatever the order of the
 * statements and whoever the caller is. This is what tells the callee of a call.
 */
export class Meanings {
  readonly heap: Heap;
  readonly classes: Classes;
  /** The method that each `super()` is in. */
  readonly superCalls = new Map<py.CallExpr, py.Callable>();
  /** The library modules that each module imports with `*`. */
  readonly unboundNames = new Map<py.NameExpr, readonly py.Module[]>();
  readonly #agenda: Agenda;
  readonly #cells = new Map<Expr, Cell>();

  constructor(variables: readonly py.Variable[], readonly library: Library, limits: LimitCounts) {
    this.#agenda = new Agenda(limits);
    this.classes = new Classes(variables, (base) => this.cellOf(base).meanings);
    this.heap = new Heap(this.#agenda, this.classes, library);
  }

  /** Ask once the whole program has been described. */
  of(expr: Expr): readonly Meaning[] {
    return this.settled(this.cellOf(expr));
  }

  settled(cell: Cell): readonly Meaning[] {
    this.#agenda.run();
    return cell.meanings;
  }

  cellOf(expr: Expr): Cell {
    if (expr.is === "NameExpr" && expr.variable) return this.heap.cellOf(expr.variable);
    const found = this.#cells.get(expr);
    if (found !== undefined) return found;
    const cell = new Cell(this.#agenda);
    if (isLiteral(expr)) return cell;
    this.#cells.set(expr, cell);
    this.#agenda.soon(() => this.#describe(expr, cell));
    return cell;
  }

  /** What iterating over a cell's collections gives. */
  itemsOf(collections: Cell): Cell {
    const items = new Cell(this.#agenda);
    collections.each((meaning) => {
      if (meaning.is === "collection") items.include(meaning.items);
      else if (meaning.is === "library") items.add(this.library.attribute(meaning, "[]"));
    });
    return items;
  }

  /** What `with` gives for a cell's objects. Those of libraries give themselves, and so do generator-based ones. */
  entered(managers: Cell): Cell {
    const result = new Cell(this.#agenda);
    managers.each((manager) => {
      if (manager.is !== "instance") return result.add(manager);
      for (const name of ["__enter__", "__aenter__"]) this.invoke(this.heap.attribute(manager, name), [], result);
    });
    return result;
  }

  /** Passes arguments to whatever a cell holds, and adds what comes back to `result`. */
  invoke(callees: Cell, args: Invocation["args"], result = new Cell(this.#agenda)): void {
    let called: readonly Meaning[] | undefined;
    const call = (callee: Meaning) => {
      if (called?.includes(callee)) return;
      called = called?.concat([callee]) ?? [callee];
      if (callee.is === "library") result.add(this.library.result(callee));
      else if (callee.is === "instance") this.heap.attribute(callee, "__call__").each(call);
      else if (callee.is === "method") this.#pass(callee.callable, parametersOf(callee.callable).rest, args, result);
      else if (callee.is === "FunctionDef" || callee.is === "LambdaExpr") {
        this.#pass(callee, allKnown(callee.parameters), args, result);
      } else if (callee.is === "ClassDef") {
        const instance = this.heap.instanceOf(callee);
        result.add(instance);
        this.heap.attribute(instance, "__init__").each((initializer) =>
          initializer.is === "method" && call(initializer)
        );
      }
    };
    callees.each(call);
  }

  #pass(callable: py.Callable, parameters: readonly py.Parameter[], args: Invocation["args"], result: Cell): void {
    result.include(this.heap.cellOf(callable));
    args.forEach(({ value, keyword, mode }, position) => {
      if (isLiteral(value) || mode?.startsWith("spread")) return;
      const parameter = keyword === undefined
        ? parameters[position]?.kind === "keyword-only" ? undefined : parameters[position]
        : parameters.find(({ variable }) => known(variable)?.name === keyword);
      if (parameter === undefined || parameter.kind.startsWith("*")) return;
      this.heap.cellOf(parameter.variable).include(
        mode === "item" ? this.itemsOf(this.cellOf(value)) : this.cellOf(value),
      );
    });
  }

  #describe(expr: Expr, cell: Cell): void {
    const include = (...parts: Expr[]) => parts.forEach((part) => cell.include(this.cellOf(part)));
    switch (expr.is) {
      case "NameExpr":
        return this.unboundNames.get(expr)?.forEach((module) => cell.include(this.heap.attribute(module, expr.name)));
      case "AttributeExpr":
        if (expr.submodule) return cell.add(known(expr.submodule));
        cell.add(this.library.ofAnyReceiver(expr.name));
        return this.cellOf(expr.object).each((object) => cell.include(this.heap.attribute(object, expr.name)));
      case "SubscriptExpr":
        if (expr.key.is === "SliceExpr") return include(expr.object);
        return this.cellOf(expr.object).each((object) => {
          if (object.is === "collection") cell.include(object.items);
          else {cell.add(
              object.is === "library"
                ? this.library.attribute(object, "[]")
                : object.is === "ClassDef"
                ? object
                : undefined,
            );}
        });
      case "CallExpr":
        return this.#describeCall(expr, cell);
      case "LambdaExpr":
        return cell.add(expr);
      case "SequenceExpr":
        return cell.add(this.#collection(expr.kind !== "set", expr.elements, expr.elements));
      case "DictExpr": {
        const items = allKnown(expr.items);
        return cell.add(this.#collection(false, items.map(({ key }) => key ?? expr), items.map(({ value }) => value)));
      }
      case "Comprehension":
        return cell.add(this.#collection(expr.kind === "list", [], [expr.element]));
      case "BinaryExpr":
        return /^(or|and|\+|\|)$/.test(expr.operator) ? include(expr.left, expr.right) : undefined;
      case "ConditionalExpr":
        return include(expr.whenTrue, expr.whenFalse);
      case "AssignExpr":
      case "AwaitExpr":
        return include(expr.value);
    }
  }

  #collection(isSequence: boolean, keys: readonly Expr[], values: readonly Expr[]): Collection {
    const items = new Cell(this.#agenda);
    for (const value of values) if (!isLiteral(value)) items.include(this.cellOf(value));
    const isConstant = keys.length > 0 &&
      keys.every((key) => isLiteral(key) || /^_*[A-Z][A-Z\d_]*$/.test(lastName(key)));
    return { is: "collection", isSequence, isConstant, items };
  }

  #describeCall(call: py.CallExpr, cell: Cell): void {
    const invocation = invocationOf(call);
    const { callee, args } = invocation;
    const name = lastName(callee);
    this.invoke(this.cellOf(callee), args, cell);

    const forwarded = forwardedBy(invocation);
    if (forwarded) this.invoke(this.cellOf(forwarded.callee), forwarded.args);
    if (forwarded && name === "partial" && forwarded.args.every(({ keyword }) => keyword)) {
      cell.include(this.cellOf(forwarded.callee));
    }

    const method = this.superCalls.get(call);
    const [owner, self] = method ? [ownerOf(method), parametersOf(method).self] : [];
    if (owner && self) {
      this.heap.cellOf(self.variable).each((meaning) => {
        if (meaning.is === "instance" || meaning.is === "ClassDef") cell.add(this.heap.superOf(owner, meaning));
      });
    }
    if (GIVES_ARGUMENT.test(name) && args.length > 0) cell.include(this.cellOf(args.at(-1)!.value));
    const attribute = args[1]?.value;
    if (name === "getattr" && attribute?.is === "StringLiteral") {
      this.cellOf(args[0].value).each((object) => cell.include(this.heap.attribute(object, attribute.value)));
    }
    const subject = callee.is === "AttributeExpr" ? callee.object : args[0]?.value;
    if (subject === undefined || !(GIVES_ITEM.test(name) || GIVES_ITEMS.test(name) || TAKES_ITEM.test(name))) return;
    this.cellOf(subject).each((collection) => {
      if (collection.is !== "collection") return;
      if (GIVES_ITEMS.test(name)) cell.add(collection);
      if (GIVES_ITEM.test(name)) cell.include(collection.items);
      if (TAKES_ITEM.test(name) && args.length > 0) collection.items.include(this.cellOf(args.at(-1)!.value));
    });
  }
}
