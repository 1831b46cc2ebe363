/** A program in the form that the engine analyses. A language's front end fills one in. */
import { checkHeap } from "../../../platform/heap.ts";
import { LimitCounts } from "../limits.ts";
import type { Place } from "../rule.ts";
import { CodeBuilder } from "./code_builder.ts";
import type { Block, Content, FunctionId, Instruction, Site, TypeId, Variable } from "./instructions.ts";

/** How taint treats a content. */
export interface ContentTraits {
  /** For steps and for rules that go by names. */
  readonly name: string;
  /** Whether taint in it shows in the whole object, when that is printed or reaches a sink. */
  readonly isShown: boolean;
  /** Whether it is tainted when the whole object is. */
  readonly inherits: boolean;
  /** Whether it holds many values at once. */
  readonly isMany?: boolean;
  /** Whether it stands for fields of different types, for `ObjectType.sort`. */
  readonly isMixed?: boolean;
  /** The front end's number for the type that declares it, for `Program.mayHold`. */
  readonly owner?: number;
  /** Set by the engine, on the contents of closures. */
  readonly isCapture?: boolean;
}

/** The elements of an array or collection. */
export const ELEMENT: Content = 0;
export const MAP_KEY: Content = 1;
export const MAP_VALUE: Content = 2;
/** What a pointer from `CodeBuilder.addressOf` points to. */
export const POINTEE: Content = 3;

/** A class, or the class of one function value. */
export interface ObjectType {
  /** The functions that a call with this selector reaches on an object of exactly this type. */
  lookUp(selector: number): readonly FunctionId[];
  /** The functions that use the variables around the allocation, which they reach through their receiver. */
  readonly closures?: readonly FunctionId[];
  /**
   * Whether its objects are followed through the whole program to find the calls on them. That is needed unless its
   * methods are among the `targets` of all such calls: so for function values, and for classes of dynamic languages.
   */
  readonly isTracked: boolean;
  /**
   * The front end's number for its static type. A tracked object that has one comes out of collections, pointers and
   * mixed contents only where `Program.sorts` has the same number. Otherwise it comes out of every one in the program.
   */
  readonly sort?: number;
}

/** A declared parameter. */
export interface Parameter {
  readonly variable: Variable;
  readonly name: string;
  readonly site: Site;
  /** The front end's number for its declared type, for `Program.mayHold`. */
  readonly type?: number;
  /** Gathers the remaining positional arguments as its elements, or the remaining named ones as its map values. */
  readonly gathers?: "positional" | "named";
}

/** What is known of a function before its body. */
export interface FunctionHeader {
  readonly name: string;
  /** The variable that holds the receiver, if the body names it. */
  readonly receiver?: Variable;
  /** Like `Parameter.type`. */
  readonly receiverType?: number;
  readonly parameters: readonly Parameter[];
  /** Whether the compiler made it, so that paths leave out the steps inside it. */
  readonly isHidden?: boolean;
}

/** A function's code as its front end built it. */
export interface FunctionCode {
  readonly header: FunctionHeader;
  readonly instructions: Instruction[];
  readonly blocks: Block[];
  /** The variables that are its own. It captures any other that it uses. */
  readonly declared: ReadonlySet<Variable>;
}

/** The functions, types and contents of one language's code. */
export class Program {
  /** By `FunctionId`. A function that is never defined does nothing. */
  readonly functions: (FunctionCode | undefined)[] = [];
  readonly types: ObjectType[] = [];
  readonly contents: ContentTraits[] = [
    { name: "an element", isShown: true, inherits: true, isMany: true },
    { name: "a key", isShown: true, inherits: true, isMany: true },
    { name: "a value", isShown: true, inherits: true, isMany: true },
    { name: "", isShown: true, inherits: true },
  ];
  readonly variableNames = new Map<Variable, string>();
  /** For `ObjectType.sort`: the sort of what is read at each site that may read such an object. */
  readonly sorts = new Map<Site, number>();
  readonly limits = new LimitCounts();
  readonly #contentsByKey = new Map<string | number, Content>();
  #temporaries = 0;

  /**
   * `locate` gives nothing for a site that is not in the source. `mayHold` says whether a value of a declared type can
   * have the contents of an `owner`, which spares the engine calls that cannot happen.
   */
  constructor(
    readonly locate: (site: Site) => Place | undefined,
    readonly mayHold: (type: number, owner: number) => boolean = () => true,
  ) {}

  /** Reserves a function, so that calls can name it before it is defined. */
  declareFunction(): FunctionId {
    return this.functions.push(undefined) - 1;
  }

  /** Gives a function its code. Definitions may nest. */
  define(id: FunctionId, header: FunctionHeader, build: (code: CodeBuilder) => void): void {
    checkHeap();
    const code = new CodeBuilder(this, header);
    build(code);
    this.functions[id] = code.finish();
  }

  addType(type: ObjectType): TypeId {
    return this.types.push(type) - 1;
  }

  /** The one content with this key. Models' `Field[a.B.c]` and `SyntheticField[a.B.c]` have the key `a.B.c`. */
  content(key: string | number, traits: () => ContentTraits): Content {
    let content = this.#contentsByKey.get(key);
    if (content === undefined) this.#contentsByKey.set(key, content = this.contents.push(traits()) - 1);
    return content;
  }

  /** A variable that no front end's number can clash with. */
  newVariable(): Variable {
    return -++this.#temporaries;
  }
}
