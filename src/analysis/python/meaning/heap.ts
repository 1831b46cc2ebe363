import type * as py from "../generated/elements.ts";
import type { Library } from "../library/library.ts";
import { allKnown, methodKind, parametersOf } from "../syntax.ts";
import { type Agenda, Cell } from "./cell.ts";
import type { Classes } from "./classes.ts";
import type { BoundMethod, Instance, Meaning, Super } from "./meaning.ts";

/** What variables, attributes and the results of functions may hold. */
export class Heap {
  readonly #cells = new Map<py.Element, Cell>();
  readonly #attributes = new Map<Meaning, Map<string, Cell>>();
  readonly #instances = new Map<py.ClassDef, Instance>();
  readonly #methods = new Map<py.Callable, BoundMethod>();
  readonly #supers = new Map<string, Super>();

  constructor(private readonly agenda: Agenda, private readonly classes: Classes, private readonly library: Library) {}

  /** The values of a variable, or the results of a function. */
  cellOf(holder: py.Variable | py.Callable | py.UnspecifiedElement): Cell {
    return cached(this.#cells, holder, () => {
      const cell = new Cell(this.agenda);
      // Models may also speak of the sources, and a library may be among them.
      if (holder.is === "Variable" && holder.scope.is === "Module") {
        cell.add(this.library.named(`${holder.scope.name}.${holder.name}`));
      }
      return cell;
    });
  }

  instanceOf(definition: py.ClassDef): Instance {
    return cached(this.#instances, definition, () => ({ is: "instance", of: definition }));
  }

  superOf(after: py.ClassDef, self: Instance | py.ClassDef): Super {
    const key = `${after.id} ${self.is === "instance" ? -self.of.id : self.id}`;
    return cached(this.#supers, key, () => ({ is: "super", after, self }));
  }

  /** What reading an attribute gives. Whatever is assigned to the attribute is added to the same cell. */
  attribute(object: Meaning, name: string): Cell {
    return cached(cached(this.#attributes, object, () => new Map()), name, () => {
      const variable = object.is === "Module" ? this.classes.variablesOf(object).get(name) : undefined;
      const cell = variable ? this.cellOf(variable) : new Cell(this.agenda);
      if (object.is === "Module" && !variable) cell.add(this.#undeclared(object, name));
      else if (object.is === "library") cell.add(this.library.attribute(object, name));
      else if (object.is === "super") this.agenda.late(() => this.#inherit(cell, object.self, name, object.after));
      else if (object.is === "instance" || object.is === "ClassDef") {
        this.agenda.late(() => this.#inherit(cell, object, name));
      }
      return cell;
    });
  }

  /** A module of the sources may share its name with a library, or take names from an extension module. */
  #undeclared(module: py.Module, name: string): Meaning | undefined {
    const submodule = allKnown(module.submodules).find((inner) =>
      inner.name === name || inner.name.endsWith(`.${name}`)
    );
    return submodule ?? this.library.named(`${module.name}.${name}`);
  }

  #inherit(cell: Cell, self: Instance | py.ClassDef, name: string, after?: py.ClassDef): void {
    const definition = self.is === "instance" ? self.of : self;
    const variable = this.classes.member(definition, name, after);
    if (variable === undefined) {
      for (const base of this.classes.libraryBasesOf(definition)) cell.add(this.library.attribute(base, name));
      return;
    }
    this.cellOf(variable).each((meaning) => {
      if (meaning.is !== "FunctionDef") return cell.add(meaning);
      const kind = methodKind(meaning);
      if (kind === "static" || kind !== "class" && self.is === "ClassDef") return cell.add(meaning);
      const receiver = parametersOf(meaning).self;
      if (receiver) this.cellOf(receiver.variable).add(kind === "class" ? definition : self);
      if (kind === "getter") cell.include(this.cellOf(meaning));
      else if (kind !== "setter") cell.add(cached(this.#methods, meaning, () => ({ is: "method", callable: meaning })));
    });
  }
}

/** The value of a key, which is made the first time. */
export function cached<Key, Value>(map: Map<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, value = make());
  return value;
}
