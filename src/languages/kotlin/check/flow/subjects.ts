/** The values that can be smart-cast: variables, receivers, and stable properties of those. */
import { allOverridden } from "../../../jvm/model/overrides.ts";
import { Flag } from "../../../jvm/model/symbols.ts";
import { type Expr, type Placeholder, type PropertyRead } from "../tree.ts";

/** Far longer than any path that is smart-cast, yet it keeps a long chain's cost in step with its length. */
const MAX_DEPTH = 32;

export class Subject {
  /** Spares the flow a search for the many values that are never narrowed. */
  wasNarrowed = false;
  /** A `val`'s initialiser: what is learnt of the variable is learnt of that too. */
  origin: Expr | undefined;
  members: Map<object, Subject> | undefined;

  constructor(readonly parent: Subject | undefined) {}

  markNarrowed(): void {
    this.wasNarrowed = true;
    this.parent?.markNarrowed();
  }

  isWithin(other: Subject): boolean {
    return this.parent !== undefined && (this.parent === other || this.parent.isWithin(other));
  }
}

export class Subjects {
  readonly #root = new Subject(undefined);
  readonly #aliases = new Map<Placeholder, Expr>();

  /** Makes a placeholder stand for the value that it holds. */
  alias(placeholder: Placeholder, value: Expr): void {
    this.#aliases.set(placeholder, value);
  }

  aliased(placeholder: Placeholder): Expr | undefined {
    return this.#aliases.get(placeholder);
  }

  /** The subject of a variable, a parameter, or a class's `this`, if anything was ever said of it. */
  existing(declaration: object): Subject | undefined {
    return this.#root.members?.get(declaration);
  }

  named(declaration: object): Subject {
    return this.#member(this.#root, declaration, true)!;
  }

  /** Makes a variable another name for one that never changes, so that what is learnt of either is known of both. */
  share(variable: object, original: object): void {
    const subject = this.named(original);
    this.#root.members!.set(variable, subject);
  }

  /** Nothing for a value that could change between a test and a use. */
  of(expr: Expr, create: boolean, depth = 0): Subject | undefined {
    if (!create && !this.#root.members || depth++ > MAX_DEPTH) return undefined;
    switch (expr.kind) {
      case "Variable":
        if (expr.variable.kind === "local" && expr.variable.delegate) return undefined;
        return this.#member(this.#root, expr.variable, create);
      case "This":
      case "Object":
        return this.#member(this.#root, expr.symbol, create);
      case "Field":
        return this.#member(this.#root, expr.property.field, create);
      case "Conversion":
        return expr.conversion === "smart-cast" ? this.of(expr.operand, create, depth) : undefined;
      case "NotNull":
        return this.of(expr.operand, create, depth);
      case "Placeholder": {
        const value = this.#aliases.get(expr);
        return value && (this.of(value, create, depth) ?? this.#member(this.#root, expr, create));
      }
      case "SafeAccess":
        return this.of(expr.access, create, depth);
      case "Property": {
        if (expr.extensionReceiver || !isStable(expr)) return undefined;
        const holder = expr.dispatchReceiver ? this.of(expr.dispatchReceiver, create, depth) : this.#root;
        return holder && this.#member(holder, allOverridden(expr.property).at(-1) ?? expr.property, create);
      }
      default:
        return undefined;
    }
  }

  #member(holder: Subject, key: object, create: boolean): Subject | undefined {
    let subject = holder.members?.get(key);
    if (!subject && create) {
      subject = new Subject(holder === this.#root ? undefined : holder);
      (holder.members ??= new Map()).set(key, subject);
    }
    return subject;
  }
}

function isStable({ property: { flags, getter, unit, modality }, dispatchReceiver }: PropertyRead): boolean {
  if (flags & (Flag.Mutable | Flag.Delegated)) return false;
  if (getter && !(getter.flags & Flag.DefaultAccessor && unit.isSource)) return false;
  // A subclass could give an open property a getter.
  const holder = dispatchReceiver?.type;
  return modality === "final" || holder?.kind !== "class" || holder.symbol.modality === "final" ||
    holder.symbol.classKind === "enum";
}
