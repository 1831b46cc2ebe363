/** The names that Go declares itself. */
import type { GoSymbol, SymbolKind } from "./symbols.ts";
import { basic, type Type, typeOf, UNKNOWN } from "./types.ts";

/** The types that the checker gives by itself. */
export const INT = basic("int");
export const BOOL = basic("bool");
export const UNTYPED_BOOL = basic("untyped bool");
export const ANY = interfaceOf("any", []);

const STRING = basic("string");
const BASIC =
  "bool string int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr float32 float64 complex64 complex128";
const FUNCTIONS =
  "append cap clear close complex copy delete imag len make max min new panic print println real recover";

const errorMethod = typeOf({ is: "func", isVariadic: false, typeParameters: [] }, [
  typeOf({ is: "tuple" }),
  typeOf({ is: "tuple" }, [STRING]),
]);

/** By name. */
export const UNIVERSE: ReadonlyMap<string, GoSymbol> = new Map([
  ...BASIC.split(" ").map((name) => predeclared("type", name, basic(name))),
  ...FUNCTIONS.split(" ").map((name) => predeclared("func", name, UNKNOWN)),
  predeclared("type", "byte", basic("uint8")),
  predeclared("type", "rune", basic("int32")),
  predeclared("type", "any", ANY),
  defined("comparable", ANY),
  defined("error", interfaceOf("error", [{ ...predeclared("func", "Error", errorMethod), owner: "error" }])),
  predeclared("const", "true", UNTYPED_BOOL),
  predeclared("const", "false", UNTYPED_BOOL),
  predeclared("const", "iota", basic("untyped int")),
  predeclared("const", "nil", basic("untyped nil")),
].map((symbol) => [symbol.name, symbol]));

function predeclared(kind: SymbolKind, name: string, type: Type): GoSymbol {
  return { kind, name, key: name, type: () => type };
}

function defined(name: string, definition: Type): GoSymbol {
  const type = () => typeOf({ is: "named", symbol });
  const symbol: GoSymbol = { kind: "type", name, key: name, type, definition: () => definition };
  return symbol;
}

function interfaceOf(key: string, members: readonly GoSymbol[]): Type {
  return typeOf({ is: "interface", shape: { key, typeParameters: [], members, terms: [] } });
}
