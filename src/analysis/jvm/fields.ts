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
  #printed: ReadonlySet<Field> | undefined;

  constructor(private readonly base: CodeBase, private readonly program: Program) {}

  contentOf(field: Field): Content {
    let content = this.#contents.get(field);
    if (content === undefined) {
      const { types, members } = this.base;
      const { name, owner, type } = field;
      const isLocal = members.declaredAt.has(owner) || types.nameOf(owner).includes("$$");
      content = this.program.content(`${isLocal ? owner : types.nameOf(owner)}.${name}`, () => ({
        name,
        isShown: (this.#printed ??= this.#findPrinted()).has(field),
        inherits: !types.isScalar(type),
        owner,
      }));
      this.#contents.set(field, content);
    }
    return content;
  }

  /** The field by which an inner class's object knows its outer one. */
  outerOf(inner: Type): Content {
    return this.program.content(
      `outer of ${inner}`,
      () => ({ name: "", isShown: false, inherits: false, owner: inner }),
    );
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

  /** The fields that a `toString` reads, itself or through the methods of its class. */
  #findPrinted(): ReadonlySet<Field> {
    const { syntax, types, members } = this.base;
    const printed = new Set<Field>();
    const printers = new Set(
      [...members.callables.values()].flat().filter(({ name, body }) => body && name === "toString"),
    );
    for (const { body, owner } of printers) {
      const isOwn = (member: { owner: Type }) => types.ancestorsOf(owner).has(member.owner);
      for (const node of syntax.descendants(body)) {
        const [field, callee] = [members.fields.get(syntax.binding[node]), members.callable(syntax.binding[node])];
        if (field && isOwn(field)) printed.add(field);
        if (callee?.body && isOwn(callee)) printers.add(callee);
      }
    }
    return printed;
  }
}
