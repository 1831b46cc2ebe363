/** The functions, properties and type aliases of a class or package part, each made when its name is first asked for. */
import type { Annotation } from "../model/annotations.ts";
import type {
  Declaration,
  FunctionSymbol,
  PropertySymbol,
  TypeAliasSymbol,
  TypeParameterSymbol,
} from "../model/symbols.ts";
import { NONE, type Type } from "../model/types.ts";
import { KotlinFunction } from "./functions.ts";
import { type Container, KotlinMember } from "./member.ts";
import { KotlinProperty } from "./properties.ts";
import type { Message } from "./protobuf.ts";
import { AliasField, ClassField, CommonField, PackageField, PUBLIC_FINAL } from "./schema.ts";
import { Scope } from "./scope.ts";

type MemberClass<T> = new (name: string, message: Message, container: Container) => T;

/** The members of one kind. */
export class MembersByName<T> {
  #messages: readonly Message[] | undefined;
  #positions: Map<string, number[]> | undefined;
  readonly #made: (T | undefined)[] = [];
  readonly #groups = new Map<string, readonly T[]>();

  constructor(
    private readonly holder: Message,
    private readonly field: number,
    private readonly container: Container,
    private readonly Member: MemberClass<T>,
  ) {}

  names(): Iterable<string> {
    return this.#byName.keys();
  }

  named(name: string): readonly T[] {
    let group = this.#groups.get(name);
    const positions = group ? undefined : this.#byName.get(name);
    if (positions) this.#groups.set(name, group = positions.map((position) => this.#at(position)));
    return group ?? NONE;
  }

  all(): T[] {
    return this.#all.map((_, position) => this.#at(position));
  }

  #at(position: number): T {
    const message = this.#all[position];
    return this.#made[position] ??= new this.Member(this.#nameOf(message), message, this.container);
  }

  #nameOf(message: Message): string {
    return this.container.scope.origin.names.string(message.peekInt(CommonField.Name));
  }

  get #all(): readonly Message[] {
    return this.#messages ??= this.holder.messages(this.field);
  }

  get #byName(): ReadonlyMap<string, readonly number[]> {
    return this.#positions ??= Map.groupBy(this.#all.keys(), (position) => this.#nameOf(this.#all[position]));
  }
}

export class MemberTable {
  readonly functions: MembersByName<FunctionSymbol>;
  readonly properties: MembersByName<PropertySymbol>;
  readonly aliases: MembersByName<TypeAliasSymbol>;

  constructor(holder: Message, container: Container) {
    const [functions, properties, aliases] = container.owner.kind === "class"
      ? [ClassField.Functions, ClassField.Properties, ClassField.Aliases]
      : [PackageField.Functions, PackageField.Properties, PackageField.Aliases];
    this.functions = new MembersByName(holder, functions, container, KotlinFunction);
    this.properties = new MembersByName(holder, properties, container, KotlinProperty);
    this.aliases = new MembersByName(holder, aliases, container, KotlinAlias);
  }

  all(): Declaration[] {
    return [...this.properties.all(), ...this.functions.all(), ...this.aliases.all()];
  }
}

class KotlinAlias extends KotlinMember implements TypeAliasSymbol {
  readonly kind = "alias";
  readonly flags = 0;
  readonly #scope: Scope = new Scope(this.container.scope.origin, this.message, this.container.scope)
    .declare(this, AliasField.TypeParameters);
  #expansion: Type | undefined;

  constructor(name: string, message: Message, container: Container) {
    super(name, message, container, message.int(AliasField.Flags) ?? PUBLIC_FINAL);
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.#scope.typeParameters;
  }

  get expansion(): Type {
    return this.#expansion ??= this.#scope.type(
      this.#scope.typeMessage(this.message, AliasField.Expansion, AliasField.ExpansionId),
    );
  }

  protected readAnnotations(): readonly Annotation[] {
    return this.#scope.annotations(this.message, AliasField.Annotations);
  }
}
