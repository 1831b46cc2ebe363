import type { Content } from "../../flow/ir/instructions.ts";
import type { Program } from "../../flow/ir/program.ts";

/** The parts of Python's objects, beside the engine's elements, keys and values. */
export class Contents {
  /** Repeats what is stored under a constant key, for reads whose key is not known. */
  readonly someKey: Content;
  /** The same for a constant index. */
  readonly someIndex: Content;
  /** Nothing is stored here, so loading it gives only the taint of the object as a whole. */
  readonly whole: Content;
  /** Repeats the fields of an object that prints them. */
  readonly printed: Content;
  /** What a list would run as a command: `Field[argv.program]` in models. A string is its own. */
  readonly program: Content;

  constructor(private readonly table: Program) {
    const hidden = (key: string, name: string, inherits: boolean) =>
      table.content(key, () => ({ name, isShown: false, inherits, isMany: true }));
    this.someKey = hidden("some key", "a value", false);
    this.someIndex = hidden("some index", "an element", false);
    this.whole = hidden("the whole", "a part", true);
    this.program = hidden("argv.program", "the program to run", true);
    this.printed = table.content(
      "printed fields",
      () => ({ name: "a field", isShown: true, inherits: false, isMany: true }),
    );
  }

  attribute(name: string): Content {
    return this.table.content(name, () => ({ name, isShown: false, inherits: false }));
  }

  /** The item under a constant key or index. */
  item(key: string | number): Content {
    const name = typeof key === "string" ? key : `element ${key}`;
    return this.table.content(`[${JSON.stringify(key)}]`, () => ({ name, isShown: true, inherits: false }));
  }
}
