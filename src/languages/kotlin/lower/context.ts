import type { Diagnostic } from "../../../extract/language.ts";
import type { TrapDomain } from "../../../trap/domain.ts";
import type { Entities } from "../../jvm/emit/entities.ts";
import type { Site } from "../../jvm/emit/site.ts";
import type { Id } from "../../jvm/generated/tags.ts";
import type { ClassSymbol, FunctionSymbol, SourceSpan } from "../../jvm/model/symbols.ts";
import type { CheckedFile, CheckedProgram } from "../check/checked_program.ts";
import type { CallCount } from "./call_count.ts";

/** The span of a made-up tree node that stands nowhere in the source. Its location is the whole file. */
export const NOWHERE: SourceSpan = { start: -1, end: -1 };

/** What the lowering of one source file shares between its declarations and its bodies. */
export interface FileContext {
  readonly trap: TrapDomain;
  readonly entities: Entities;
  readonly site: Site;
  readonly program: CheckedProgram;
  readonly file: CheckedFile;
  /** The location of a span of this file. Without a span, that of the whole file. */
  location(span: SourceSpan | undefined): Id<"location_default">;
  report(diagnostic: Omit<Diagnostic, "path" | "range">, span: SourceSpan | undefined): void;
  /** Hears of every call, for the run's summary. */
  readonly calls: CallCount;
  /** Emits a local or anonymous class with its members and their bodies. The caller ties it to its statement or `new`. */
  lowerLocalClass(symbol: ClassSymbol): Id<"classorinterface">;
  /** Emits a local function and its `$default`, with their bodies. The caller declares the class that holds them. */
  lowerLocalFunction(symbol: FunctionSymbol): void;
}
