import type { TrapDomain } from "../../../trap/domain.ts";
import type { TrapClass } from "../../../trap/trap_class.ts";
import type { GoSymbol } from "../check/symbols.ts";
import { kindOf, spell, type Type } from "../check/types.ts";
import * as go from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";

const SYMBOL_CLASSES = {
  package: go.PackageSymbol,
  const: go.ConstSymbol,
  var: go.VarSymbol,
  func: go.FuncSymbol,
  field: go.FieldSymbol,
  type: go.TypeSymbol,
  label: go.LabelSymbol,
  assumed: go.AssumedSymbol,
};
const CONTAINER_CLASSES = { pointer: go.PointerType, slice: go.SliceType, array: go.ArrayType, chan: go.ChanType };

/** The symbols and types of one TRAP file. Their keys make each the same entity in every file that mentions it. */
export class Entities {
  readonly #symbols = new Map<GoSymbol, Id<"symbol">>();
  readonly #types = new Map<Type, Id<"type">>();

  constructor(private readonly trap: TrapDomain) {}

  /** A caller that knows the symbol's kind may name its tag. */
  symbol<Tag extends "symbol" | "field_symbol" | "package_symbol" = "symbol">(symbol: GoSymbol): Id<Tag> {
    let id = this.#symbols.get(symbol);
    if (id === undefined) {
      const { kind, key, name, owner = "" } = symbol;
      const entry = () => ({ name, owner, packagePath: symbol.package?.path ?? "" });
      this.#symbols.set(symbol, id = this.#keyed(SYMBOL_CLASSES[kind] as typeof go.VarSymbol, key, entry));
    }
    return id as Id<Tag>;
  }

  fields(fields: readonly GoSymbol[] = []): Id<"field_symbol">[] {
    return fields.map((field) => this.symbol<"field_symbol">(field));
  }

  type(type: Type): Id<"type"> {
    let id = this.#types.get(type);
    if (id === undefined) this.#types.set(type, id = this.#write(type));
    return id;
  }

  #write(type: Type): Id<"type"> {
    const key = spell(type, true);
    const common = () => ({ name: spell(type), kind: kindOf(type) });
    const part = (index: number) => this.type(type.parts[index]);
    const partsOf = ({ parts }: Type) => parts.map((each) => this.type(each));
    switch (type.is) {
      case "basic":
        return this.#keyed(go.BasicType, key, common);
      case "unknown":
        return this.#keyed(go.UnknownType, key, common);
      case "struct":
        return this.#keyed(go.StructType, key, common);
      case "interface":
        return this.#keyed(go.InterfaceType, key, common);
      case "named":
        return this.#keyed(
          go.NamedType,
          key,
          () => ({ ...common(), symbol: this.symbol(type.symbol), arguments: partsOf(type) }),
        );
      case "parameter":
        return this.#keyed(go.ParameterType, key, () => ({ ...common(), symbol: this.symbol(type.symbol) }));
      case "tuple":
        return this.#keyed(go.TupleType, key, () => ({ ...common(), members: partsOf(type) }));
      case "map":
        return this.#keyed(go.MapType, key, () => ({ ...common(), keyType: part(0), elementType: part(1) }));
      case "func":
        return this.#keyed(go.FuncType, key, () => {
          const [parameters, results] = type.parts.map(partsOf);
          return { ...common(), parameters, results, isVariadic: type.isVariadic };
        });
      default:
        return this.#keyed(
          CONTAINER_CLASSES[type.is] as typeof go.SliceType,
          key,
          () => ({ ...common(), elementType: part(0) }),
        );
    }
  }

  #keyed<Tag extends string, Entry>(trapClass: TrapClass<Tag, Entry>, key: string, entry: () => Entry) {
    const id = trapClass.keyed(this.trap, key);
    return this.trap.firstVisit(id) ? trapClass.emit(this.trap, entry(), id) : id;
  }
}
