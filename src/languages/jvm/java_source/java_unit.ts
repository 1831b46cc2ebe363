import { resolveAnnotations } from "../java/annotations.ts";
import { JavaClass } from "../java/java_class.ts";
import type { Annotation } from "../model/annotations.ts";
import type { Module } from "../model/module.ts";
import { Outline } from "../model/outline.ts";
import type { ClassSymbol, Unit } from "../model/symbols.ts";
import { describeAnnotations } from "./annotations.ts";
import { FileScope, type JavaSymbols } from "./file_scope.ts";
import { declareSupertypeIds } from "./inheritance.ts";
import { Scope } from "./scope.ts";
import { distinctByName, SourceClass } from "./source_class.ts";
import type { JavaFile, JavaProblem } from "./syntax/tree.ts";

/**
 * A Java source file's declarations, as the same symbols that its class files would give. Making one asks the finder
 * nothing, so the finder may include these very classes; names are resolved when a symbol is first asked about them.
 */
export class JavaSourceUnit implements Unit {
  readonly kind = "unit";
  readonly language = "java";
  readonly isSource = true;
  readonly packageName: string;
  /** Java has no top-level members, so nothing is ever called through a facade. */
  readonly facadeName = "";
  readonly declarations: readonly ClassSymbol[];
  readonly #scope: Scope;
  #outline: Outline | undefined;

  constructor(readonly syntax: JavaFile, readonly path: string, readonly module: Module, classes: JavaSymbols) {
    this.packageName = syntax.packageName;
    const file = new FileScope(syntax, classes);
    this.#scope = Scope.ofFile(file);
    const fileClasses: SourceClass[] = [];
    this.declarations = distinctByName(syntax.classes).map((written) => {
      const description = new SourceClass(written, undefined, this.#scope, fileClasses);
      const symbol = new JavaClass(description, this, classes);
      bind(description, symbol);
      file.own.set(symbol.name, symbol);
      return symbol;
    });
  }

  /** The package's annotations, in `package-info.java`. */
  get annotations(): readonly Annotation[] {
    return resolveAnnotations(describeAnnotations(this.syntax.annotations, this.#scope), this.#scope.file.classes);
  }

  /** The type names that could not be resolved. The list is whole once every declaration has been read. */
  get unresolved(): readonly JavaProblem[] {
    return this.#scope.file.unresolved;
  }

  placeOf(offset: number): string {
    return (this.#outline ??= javaOutline(this.syntax)).placeOf(offset);
  }
}

/** What other files can see of a Java file. */
export function javaOutline({ packageName, annotations, imports, classes }: JavaFile): Outline {
  return new Outline({ packageName, annotations, imports, classes });
}

function bind(description: SourceClass, symbol: ClassSymbol): void {
  description.symbol = symbol;
  declareSupertypeIds(symbol, description.supertypeIds);
  for (const [name, child] of description.children) {
    const nested = symbol.nested(name);
    if (nested?.kind === "class") bind(child, nested);
  }
}
