import type { SymbolProvider } from "../../jvm/model/provider.ts";
import type { ClassSymbol, FunctionSymbol, ParameterSymbol, SourceSpan, Unit } from "../../jvm/model/symbols.ts";
import type { Comment, Import, SyntaxProblem } from "../syntax/ast.ts";
import type { AnyCall, Expr, Initializer } from "./tree.ts";

/** A project's Kotlin sources, checked on demand. Declarations may be local ones met in a checked tree. */
export interface CheckedProgram {
  /** Sources first, then libraries. */
  readonly symbols: SymbolProvider;
  file(path: string): CheckedFile;
  /**
   * The written body of a function, accessor or secondary constructor: a `Block`, or the expression after `=`.
   * Ask once: a top-level or member function's block is checked anew each time and not kept.
   */
  bodyOf(symbol: FunctionSymbol): Expr | undefined;
  defaultValueOf(owner: FunctionSymbol, parameter: ParameterSymbol): Expr | undefined;
  /** The constructor's `this(…)` or `super(…)` call, written or implied; that of `Any` and `Enum` included. */
  delegationOf(constructor: FunctionSymbol): AnyCall | undefined;
  initializersOf(owner: ClassSymbol | Unit): readonly Initializer[];
}

export interface CheckedFile {
  readonly unit: Unit;
  readonly text: string;
  readonly comments: readonly Comment[];
  readonly imports: readonly Import[];
  /** The types that its declarations take from their code, as text. */
  inferredSignatures(): string;
  /** Both lists are whole once all of the file's declarations and bodies have been asked for. */
  readonly syntaxProblems: readonly SyntaxProblem[];
  readonly unresolvedTypes: readonly (SourceSpan & { readonly name: string })[];
  /** The names in the arguments of annotations that are not bound. Also read last. */
  readonly unresolvedConstants: readonly (SourceSpan & { readonly name: string })[];
}
