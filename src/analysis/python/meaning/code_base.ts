import { checkHeap } from "../../../platform/heap.ts";
import type { LimitCounts } from "../../flow/limits.ts";
import type { Elements } from "../../source/read_elements.ts";
import type * as py from "../generated/elements.ts";
import { isNamespace, type Library } from "../library/library.ts";
import { allKnown, type Expr, known, lastName, methodKind, ownerOf, parametersOf, walk } from "../syntax.ts";
import type { Cell } from "./cell.ts";
import { basesOf } from "./classes.ts";
import { cached } from "./heap.ts";
import { Meanings } from "./meanings.ts";

/** What is assigned to a variable: an expression, another variable by import, or something that is not written out. */
type Assigned = Expr | py.Variable | undefined;

const MAX_ALIASES = 8;

/** All the sources, with what their names stand for. */
export class CodeBase {
  readonly meanings: Meanings;
  readonly modules: readonly py.Module[];
  /** Each function, and the module that it is in. */
  readonly functions = new Map<py.FunctionDef, py.Module>();
  readonly generators = new Set<py.Callable>();
  readonly calls: py.CallExpr[] = [];
  readonly #assigned = new Map<py.Element, Assigned[]>();
  readonly #imported = new Map<py.Module, Set<py.Module>>();

  constructor(elements: Elements<py.Element>, library: Library, limits: LimitCounts) {
    this.meanings = new Meanings(elements.all("Variable"), library, limits);
    this.modules = elements.all("Module");
    for (const module of this.modules) {
      checkHeap();
      const wildcards: py.Module[] = [];
      walk(module, (element, within) => this.#describe(element, within, module, wildcards));
      for (const submodule of allKnown(module.submodules)) {
        const variable = this.meanings.classes.variablesOf(module).get(submodule.name.replace(/^.*\./, ""));
        if (variable && !this.#assigned.has(variable)) this.meanings.heap.cellOf(variable).add(submodule);
      }
    }
  }

  assignedTo(variable: py.Variable): readonly Assigned[] {
    return this.#assigned.get(variable) ?? [];
  }

  /** What an expression is written as, looking through variables that are assigned once. */
  definitionOf(expr: Expr): Expr {
    let found = expr;
    let next: Assigned = expr;
    for (let steps = 0; next !== undefined && steps < MAX_ALIASES; steps++) {
      if (next.is !== "Variable") found = next;
      const variable: py.Variable | undefined = next.is === "Variable" ? next : this.#variableNamedBy(next);
      const values: readonly Assigned[] = variable ? this.assignedTo(variable) : [];
      next = values.length === 1 ? values[0] : undefined;
    }
    return found;
  }

  /** The string that an expression certainly is. */
  textOf(expr: Expr | undefined): string | undefined {
    const definition = expr && this.definitionOf(expr);
    return definition?.is === "StringLiteral" ? definition.value : undefined;
  }

  /** Whether running one module's top level may lead to importing another. */
  loads(importer: py.Module, module: py.Module): boolean {
    const reached = new Set([importer]);
    for (const next of reached) for (const imported of this.#imported.get(next) ?? []) reached.add(imported);
    return reached.has(module);
  }

  #variableNamedBy(expr: Expr): py.Variable | undefined {
    if (expr.is !== "NameExpr" && expr.is !== "AttributeExpr") return undefined;
    if (expr.is === "NameExpr" || expr.variable) return known(expr.variable);
    const [object] = this.meanings.of(expr.object);
    const owner = object?.is === "instance" ? object.of : object;
    return owner?.is === "ClassDef" ? this.meanings.classes.member(owner, expr.name) : undefined;
  }

  #describe(element: py.Element, within: py.Callable | undefined, module: py.Module, wildcards: py.Module[]): void {
    const { meanings, meanings: { heap } } = this;
    const imports = (imported: py.Module | undefined) =>
      imported && !within && cached(this.#imported, module, () => new Set()).add(imported);
    switch (element.is) {
      case "NameExpr":
        if (element.variable === undefined) meanings.unboundNames.set(element, wildcards);
        return;
      case "CallExpr":
        if (within && element.callee.is === "NameExpr" && element.callee.name === "super") {
          meanings.superCalls.set(element, within);
        }
        this.calls.push(element);
        return void meanings.cellOf(element);
      case "FunctionDef":
        this.functions.set(element, module);
        return this.#describeFunction(element);
      case "ClassDef":
        basesOf(element).forEach((base) => meanings.cellOf(base));
        return this.#bind(element.variable).add(element);
      case "Parameter":
        if (element.defaultValue) heap.cellOf(element.variable).include(meanings.cellOf(element.defaultValue));
        return this.#annotate(this.#bind(element.variable), element.annotation);
      case "LambdaExpr":
        return heap.cellOf(element).include(meanings.cellOf(element.value));
      case "ReturnStmt":
      case "YieldExpr":
        if (within && element.is === "YieldExpr") this.generators.add(within);
        return within && element.value && heap.cellOf(within).include(meanings.cellOf(element.value));
      case "AssignStmt":
        for (const target of element.targets) {
          if (element.value) this.#assign(target, meanings.cellOf(element.value), element.value);
          if (target.is === "NameExpr") this.#annotate(meanings.cellOf(target), element.annotation);
        }
        return;
      case "AssignExpr":
        return this.#assign(element.target, meanings.cellOf(element.value), element.value);
      case "AugmentedAssignStmt":
        return this.#assign(element.target, meanings.cellOf(element.value));
      case "ForStmt":
      case "ForClause":
        return this.#assign(element.target, meanings.itemsOf(meanings.cellOf(element.iterable)));
      case "WithItem":
        return element.target && this.#assign(element.target, meanings.entered(meanings.cellOf(element.manager)));
      case "Handler":
      case "CapturePattern":
      case "StarPattern":
        return void (element.target?.is === "NameExpr" && element.target.variable &&
          this.#bind(element.target.variable));
      case "ImportedModule":
        [element.bound, element.imported].map(known).forEach(imports);
        return this.#bind(element.target).add(known(element.bound));
      case "ImportFromStmt": {
        const from = known(element.imported);
        if (from && element.isWildcard) wildcards.push(from);
        imports(from);
        for (const { name, target, source, imported } of allKnown(element.names)) {
          const cell = this.#bind(target, known(source));
          imports(known(imported));
          if (imported) cell.add(known(imported));
          else if (from) cell.include(heap.attribute(from, name));
        }
      }
    }
  }

  /** A decorated name still stands for its function, as most wrappers hand their arguments on. */
  #describeFunction(definition: py.FunctionDef): void {
    const { meanings, meanings: { heap } } = this;
    this.#bind(definition.variable).add(definition);
    this.#annotate(heap.cellOf(definition), definition.returnAnnotation);
    const [owner, { self }] = [ownerOf(definition), parametersOf(definition)];
    if (owner && self) {
      heap.cellOf(self.variable).add(methodKind(definition) === "class" ? owner : heap.instanceOf(owner));
    }
    const value: py.NameExpr = {
      is: "NameExpr",
      id: definition.id,
      name: definition.name,
      variable: definition.variable,
    };
    for (const decorator of definition.decorators) meanings.invoke(meanings.cellOf(decorator), [{ value }]);
  }

  #bind(variable: py.Variable | py.UnspecifiedElement, value?: Assigned): Cell {
    cached(this.#assigned, variable, () => []).push(value);
    return this.meanings.heap.cellOf(variable);
  }

  #assign(first: Expr, firstCell: Cell, firstValue?: Expr): void {
    const { meanings } = this;
    const pending: [Expr, Cell, Expr?][] = [[first, firstCell, firstValue]];
    for (const [target, cell, value] of pending) {
      if (target.is === "NameExpr" && target.variable) this.#bind(target.variable, value).include(cell);
      else if (target.is === "StarredExpr") pending.push([target.value, cell]);
      else if (target.is === "AttributeExpr") {
        if (target.variable) this.#bind(target.variable, value);
        meanings.cellOf(target.object).each((object) => {
          if (object.is !== "library" || isNamespace(object)) {
            meanings.heap.attribute(object, target.name).include(cell);
          }
        });
      } else if (target.is === "SubscriptExpr") {
        meanings.cellOf(target.object).each((object) => object.is === "collection" && object.items.include(cell));
      } else if (target.is === "SequenceExpr") {
        const parts = value?.is === "SequenceExpr" && value.elements.length === target.elements.length
          ? value.elements
          : undefined;
        target.elements.forEach((element, i) =>
          pending.push([element, parts ? meanings.cellOf(parts[i]) : meanings.itemsOf(cell), parts?.[i]])
        );
      }
    }
  }

  /** An annotated variable may hold an object of each class that its type names. */
  #annotate(cell: Cell, annotation: Expr | undefined): void {
    const { meanings } = this;
    const types = annotation ? [annotation] : [];
    for (const type of types) {
      if (type.is === "BinaryExpr") types.push(type.left, type.right);
      else if (type.is === "SequenceExpr") types.push(...type.elements);
      else if (type.is === "SubscriptExpr" && /^(Optional|Union|Annotated|Final)$/.test(lastName(type.object))) {
        types.push(type.key);
      } else if (type.is === "NameExpr" || type.is === "AttributeExpr") {
        meanings.cellOf(type).each((named) => {
          if (named.is === "ClassDef") cell.add(meanings.heap.instanceOf(named));
          else if (named.is === "library") cell.add(meanings.library.result(named));
        });
      }
    }
  }
}
