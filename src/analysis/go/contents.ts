import type { Content } from "../flow/ir/instructions.ts";
import { MAP_KEY, type Program } from "../flow/ir/program.ts";
import type { Declarations } from "./declarations.ts";
import type * as go from "./generated/elements.ts";
import { printsAsConstant } from "./secrets.ts";
import { kindOf } from "./syntax.ts";

/** The parts of Go's values. A tainted field shows when its struct is printed, but a tainted struct taints no field. */
export class Contents {
  readonly #fields = new Map<go.Element, Content>();

  constructor(private readonly program: Program, private readonly declarations: Declarations) {
    // The keys of a map of secrets only name them.
    program.contents[MAP_KEY] = { ...program.contents[MAP_KEY], inherits: false };
  }

  /** Fields go by name, which serves structs whose source is absent and conversions between structs too. */
  fieldNamed(name: string): Content {
    return this.program.content(fieldKey(name), () => ({ name, isShown: true, inherits: false, isMixed: true }));
  }

  /** The content of a field, or of a member that is assumed to be one. */
  field(symbol: go.Symbol): Content {
    if (!this.#fields.has(symbol)) {
      const { declarations, program } = this;
      const type = declarations.typeOf(symbol);
      const traits = {
        name: symbol.name,
        isShown: !printsAsConstant(type, declarations),
        inherits: declarations.isSoleField(symbol),
      };
      // Functions in fields of one name would all be taken for each other.
      const isApart = !traits.isShown || traits.inherits || kindOf(type) === "func";
      this.#fields.set(symbol, isApart ? program.content(symbol.id, () => traits) : this.fieldNamed(symbol.name));
    }
    return this.#fields.get(symbol)!;
  }

  /** What a map holds under a constant key. */
  entry(key: string): Content {
    return this.program.content(`[${key}`, () => ({ name: key, isShown: true, inherits: false, isMixed: true }));
  }

  /** A variable of a package. */
  global({ id, name }: go.Symbol): Content {
    return this.program.content(id, () => ({ name, isShown: false, inherits: false }));
  }
}

/** The key among a program's contents of the fields with a name. */
export function fieldKey(name: string): string {
  return `.${name}`;
}
