import type { Content } from "../flow/ir/instructions.ts";
import type { Program } from "../flow/ir/program.ts";
import type { CodeBase } from "./database/code_base.ts";
import { Kind } from "./database/kinds.ts";
import { type Callable, type Field, Generated } from "./database/members.ts";
import type { Type } from "./database/types.ts";

/** Fields as contents, and the accessors that only stand for them. */
export class Fields {
  readonly #contents = new Map<Field, Content>();
  readonly #accessed = new Map<Callable, Field | undefined>();
  readonly #printed = new Map<Type, ReadonlySet<string>>();

  constructor(private readonly base: CodeBase, private readonly program: Program) {}

  contentOf(field: Field): Content {
    let content = this.#contents.get(field);
    if (content === undefined) {
      const { types, members } = this.base;
      const { name, owner, type } = field;
      const isLocal = members.declaredAt.has(owner) || types.nameOf(owner).includes("$$");
      content = this.program.content(`${isLocal ? owner : types.nameOf(owner)}.${name}`, () => ({
        name,
        isShown: this.#printedBy(owner).has(name),
        inherits: !types.isScalar(type),
      }));
      this.#contents.set(field, content);
    }
    return content;
  }

  /** The field by which an inner class's object knows its outer one. */
  outerOf(inner: Type): Content {
    return this.program.content(`outer of ${inner}`, () => ({ name: "", isShown: false, inherits: false }));
  }

  /** Whatever the constructor of a library's superclass keeps. */
  get inherited(): Content {
    return this.program.content("inherited state", () => ({ name: "", isShown: true, inherits: true }));
  }

  /** A property of a class that is not loaded, of which only the name is known. */
  unknown(name: string): Content {
    return this.program.content(`unknown ${name}`, () => ({ name, isShown: true, inherits: true }));
  }

  /** The field that a default getter or setter reads or writes. */
  accessedBy(accessor: Callable): Field | undefined {
    const { syntax, members } = this.base;
    if (accessor.body === 0 || members.generated.get(accessor.id) !== Generated.DefaultAccessor) return undefined;
    if (!this.#accessed.has(accessor)) {
      const nodes = syntax.descendants(accessor.body);
      const fields = nodes.flatMap((node) =>
        syntax.kind[node] === Kind.Variable && members.fields.get(syntax.binding[node]) || []
      );
      const isPlain = fields.length === 1 && !nodes.some((node) => syntax.kind[node] === Kind.Call);
      this.#accessed.set(accessor, isPlain ? fields[0] : undefined);
    }
    return this.#accessed.get(accessor);
  }

  /** The names of the fields that a class's `toString` reads. */
  #printedBy(owner: Type): ReadonlySet<string> {
    const { syntax, members } = this.base;
    if (!this.#printed.has(owner)) {
      const printers = members.callablesOf(owner).filter(({ name, body }) => body !== 0 && name === "toString");
      const names = printers.flatMap(({ body }) => syntax.descendants(body)).flatMap((node) => {
        const callee = members.callable(syntax.binding[node]);
        return (callee ? this.accessedBy(callee) : members.fields.get(syntax.binding[node]))?.name ?? [];
      });
      this.#printed.set(owner, new Set(names));
    }
    return this.#printed.get(owner)!;
  }
}
