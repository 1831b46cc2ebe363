import type { Dbscheme } from "../../dbscheme/model.ts";
import type { DbschemeDocs } from "../../dbscheme/printer.ts";

/** A schema as either spelling declares it: names are not yet resolved, and nothing is checked but the syntax. */
export interface Declarations {
  readonly path: string;
  readonly classes: readonly ClassDeclaration[];
  /** Classes that a hand-written QL module defines over an included type. */
  readonly imports: readonly { readonly name: string; readonly module: string; readonly where: string }[];
  /** Hand-written parts of the dbscheme. */
  readonly includes: readonly { readonly path: string; readonly text: string }[];
  /** Tables, unions and kinds that are spelt out, not derived from classes. */
  readonly relations: Dbscheme;
  readonly relationDocs: DbschemeDocs;
}

/** The pragmas that a class may have. */
export const CLASS_PRAGMAS = [
  "ts.skip",
  "ql.internal",
  "ql.hideable",
  "qltest.skip",
  "qltest.collapse_hierarchy",
  "qltest.uncollapse_hierarchy",
] as const;
export type ClassPragma = typeof CLASS_PRAGMAS[number];

/** The pragmas that a property may have. */
export const PROPERTY_PRAGMAS = ["ts.skip", "ql.internal", "qltest.skip"] as const;
export type PropertyPragma = typeof PROPERTY_PRAGMAS[number];

export interface ClassDeclaration {
  name: string;
  /** Starts every message about the class, such as `schema.py:12: class Expr`. */
  where: string;
  bases: string[];
  properties: PropertyDeclaration[];
  pragmas: ClassPragma[];
  doc?: string;
  /** What generated documentation calls the class. */
  docName?: string;
  group?: string;
  /** The class whose test covers this one. */
  testWith?: string;
  synth?: { fromClass: string } | { onArguments: [name: string, type: string][] };
  isNull?: boolean;
}

/** How many values a property has. A `sparse` list may lack some of its elements; a `predicate` holds or does not. */
export type Cardinality = "single" | "optional" | "list" | "sparse" | "set" | "predicate";

export interface PropertyDeclaration {
  name: string;
  where: string;
  cardinality: Cardinality;
  /** Absent for a predicate. */
  type?: string;
  pragmas: PropertyPragma[];
  isChild?: boolean;
  isSynth?: boolean;
  /** The phrase that follows "Gets the" or "Holds if". */
  doc?: string;
  /** Paragraphs that follow that sentence. */
  description?: string;
  /** Replaces `name` in QL. */
  qlName?: string;
  tableName?: string;
}
