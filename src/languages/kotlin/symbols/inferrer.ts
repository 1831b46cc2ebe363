import type { AnnotationValue, Constant } from "../../jvm/model/annotations.ts";
import type { ClassSymbol } from "../../jvm/model/symbols.ts";
import type { Type } from "../../jvm/model/types.ts";
import type { Argument } from "../syntax/ast.ts";
import type { Scope } from "./scope.ts";
import type { SourceFunction } from "./source_function.ts";
import type { SourceProperty } from "./source_property.ts";

/** The parts of a signature that only checking an expression can tell. The checker supplies them on demand. */
export interface Inferrer {
  returnTypeOf(symbol: SourceFunction): Type;
  typeOf(symbol: SourceProperty): Type;
  constantOf(symbol: SourceProperty): Constant | undefined;
  annotationValues(symbol: ClassSymbol, args: readonly Argument[], scope: Scope): ReadonlyMap<string, AnnotationValue>;
}
