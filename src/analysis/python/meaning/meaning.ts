import type * as py from "../generated/elements.ts";
import type { LibraryObject } from "../library/library.ts";
import type { Cell } from "./cell.ts";

/** Something that an expression may stand for. Equal meanings are the same object. */
export type Meaning =
  | py.Module
  | py.Callable
  | py.ClassDef
  | Instance
  | BoundMethod
  | Super
  | Collection
  | LibraryObject;

/** Any object of a class. */
export interface Instance {
  readonly is: "instance";
  readonly of: py.ClassDef;
}

/** A function that was read from an object or class, and has its first argument. */
export interface BoundMethod {
  readonly is: "method";
  readonly callable: py.Callable;
}

/** What `super()` gives in a method of `after`. */
export interface Super {
  readonly is: "super";
  readonly after: py.ClassDef;
  readonly self: Instance | py.ClassDef;
}

/** The lists, tuples, sets or dictionaries that one expression makes. */
export interface Collection {
  readonly is: "collection";
  readonly isSequence: boolean;
  /** Whether it is made with elements or keys that are all constants. */
  readonly isConstant: boolean;
  /** Its elements, or a dictionary's values. */
  readonly items: Cell;
}
