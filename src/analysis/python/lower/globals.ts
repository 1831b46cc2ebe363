import type { Content } from "../../flow/ir/instructions.ts";
import type { Program } from "../../flow/ir/program.ts";
import type * as py from "../generated/elements.ts";
import type { LibraryObject } from "../library/library.ts";
import type { CodeBase } from "../meaning/code_base.ts";
import { cached } from "../meaning/heap.ts";
import { allKnown, known, type Stmt } from "../syntax.ts";
import { holdsOnlyMasks } from "./secrets.ts";

/**
 * Where the variables of modules and classes are kept. A module's own code sees every value of its variables, but an
 * importer sees only what is left once the module has run, unless the two import each other.
 */
export class Globals {
  /** For each variable that its module's top level certainly overwrites: the index of the last statement that does. */
  readonly #settledAt = new Map<py.Element, number>();
  readonly #cycles = new Map<string, boolean>();

  constructor(private readonly base: CodeBase, private readonly program: Program) {
    for (const { statements } of base.modules) {
      statements.forEach((statement, index) => {
        for (const variable of certainlyBound(statement)) {
          if (variable && base.assignedTo(variable).length > 1) this.#settledAt.set(variable, index);
        }
      });
    }
  }

  current(variable: py.Variable): Content {
    return this.#content(variable.id, variable);
  }

  /** An attribute that is only ever set from outside its owner. */
  undeclared(owner: py.Module | py.ClassDef | LibraryObject, name: string): Content {
    const key = `${owner.is === "library" ? owner.path : owner.id}.${name}`;
    return this.program.content(key, () => ({ name, isShown: false, inherits: false }));
  }

  /** What code in `reader` gets. */
  toRead(variable: py.Variable, reader: py.Module): Content {
    const { scope } = variable;
    if (!this.#settledAt.has(variable) || scope.is !== "Module") return this.current(variable);
    const mayBeEarly = cached(this.#cycles, `${scope.id} ${reader.id}`, () => this.base.loads(scope, reader));
    return mayBeEarly ? this.current(variable) : this.#final(variable);
  }

  /** What an assignment changes. `statement` is its index at the top level of the variable's module, if it is there. */
  toWrite(variable: py.Variable, statement = Infinity): Content[] {
    const lasts = statement >= (this.#settledAt.get(variable) ?? NaN);
    return lasts ? [this.current(variable), this.#final(variable)] : [this.current(variable)];
  }

  #final(variable: py.Variable): Content {
    return this.#content(`final ${variable.id}`, variable);
  }

  #content(key: string | number, variable: py.Variable): Content {
    return this.program.content(key, () => {
      return {
        name: holdsOnlyMasks(this.base, variable) ? "a global" : variable.name,
        isShown: false,
        inherits: false,
      };
    });
  }
}

/** Whether a variable outlives every call. */
export function isGlobal({ scope }: py.Variable): boolean {
  return scope.is === "Module" || scope.is === "ClassDef";
}

function certainlyBound(statement: Stmt): (py.Variable | undefined)[] {
  switch (statement.is) {
    case "AssignStmt":
    case "DeleteStmt":
      if (statement.is === "AssignStmt" && statement.value === undefined) return [];
      return statement.targets.flatMap((target) => target.is === "SequenceExpr" ? target.elements : [target])
        .map((target) => target.is === "NameExpr" ? known(target.variable) : undefined);
    case "FunctionDef":
    case "ClassDef":
      return [known(statement.variable)];
    case "ImportStmt":
    case "ImportFromStmt":
      return allKnown<py.ImportedModule | py.ImportedName | py.UnspecifiedElement>(statement.names).map(({ target }) =>
        known(target)
      );
    default:
      return [];
  }
}
