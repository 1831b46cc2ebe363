import type { Position } from "../logic/position.ts";
import type { Token } from "./tokens.ts";

/** A name of a module, type, predicate or signature, such as `Flow<Config>::step/2`. */
export interface Reference {
  readonly qualifier?: Reference;
  readonly name: Token;
  /** Those that instantiate a parameterised module or signature. */
  readonly arguments?: readonly Reference[];
  readonly arity?: number;
  /** Whether it starts an import. It may then name a file, by a dotted path. */
  readonly isImported?: boolean;
}

/** `int i` */
export interface VariableDeclaration {
  readonly type: Reference;
  readonly name: Token;
}

/** What stands before a declaration. */
export interface Annotations {
  /** The simple ones, and what stands in the brackets of `pragma` and `language`. */
  readonly words: ReadonlySet<string>;
  readonly bindingSets: readonly (readonly Token[])[];
}

/** Shared by all that has none. */
export const NO_ANNOTATIONS: Annotations = { words: new Set(), bindingSets: [] };

interface Named {
  readonly name: Token;
  readonly annotations: Annotations;
}

/** Whatever a module can hold, but for a select clause. */
export type Declaration =
  | ImportDeclaration
  | ModuleDeclaration
  | ClassDeclaration
  | NewtypeDeclaration
  | PredicateDeclaration
  | AliasDeclaration
  | UnionDeclaration;

/** What a file, a module or a module signature holds. */
export interface ModuleBody {
  readonly declarations: readonly Declaration[];
  /** Every reference with arguments that is written here, outside nested modules and `implements`. */
  readonly instantiations: readonly Reference[];
  readonly select?: Select;
}

/** `import a.b.C`, or `import a.b.C as D`. */
export interface ImportDeclaration {
  readonly kind: "import";
  readonly annotations: Annotations;
  readonly target: Reference;
  readonly as?: Token;
}

/** Also a module signature, which has the annotation `signature`. */
export interface ModuleDeclaration extends Named {
  readonly kind: "module";
  readonly parameters: readonly { readonly signature: Reference; readonly name: Token }[];
  readonly implements: readonly Reference[];
  readonly body: ModuleBody;
}

/** Also a type signature. */
export interface ClassDeclaration extends Named {
  readonly kind: "class";
  readonly extends: readonly Reference[];
  readonly instanceof: readonly Reference[];
  readonly characteristic?: PredicateDeclaration;
  readonly fields: readonly FieldDeclaration[];
  readonly predicates: readonly PredicateDeclaration[];
}

/** A variable of a class. */
export interface FieldDeclaration extends Named, VariableDeclaration {}

/** `newtype T = A() or B(int i) { … }` */
export interface NewtypeDeclaration extends Named {
  readonly kind: "newtype";
  readonly branches: readonly PredicateDeclaration[];
}

/** Also a predicate signature, a characteristic predicate, or a branch of a newtype. */
export interface PredicateDeclaration extends Named {
  readonly kind: "predicate";
  readonly result?: Reference;
  readonly parameters: readonly VariableDeclaration[];
  readonly body?: Node;
}

/** `class A = B;`, and the same for a module or a predicate. */
export interface AliasDeclaration extends Named {
  readonly kind: "alias";
  readonly of: "module" | "type" | "predicate";
  readonly target: Reference;
}

/** `class A = B or C;` */
export interface UnionDeclaration extends Named {
  readonly kind: "union";
  readonly members: readonly Reference[];
}

/** `from … where … select … order by …` */
export interface Select {
  readonly at: Position;
  readonly variables: readonly VariableDeclaration[];
  readonly where?: Node;
  readonly columns: readonly Labelled[];
  readonly orderBy: readonly Ordering[];
}

/** `value as label` */
export interface Labelled {
  readonly value: Node;
  readonly label?: Token;
}

/** One key after `order by`. */
export interface Ordering {
  readonly key: Node;
  readonly descending: boolean;
}

/** The text of a `compare` node's token. */
export type ComparisonOperator = "=" | "!=" | "<" | "<=" | ">" | ">=";

/** A formula or an expression. Only names tell some of them apart, so the parser does not. */
export type Node =
  & { readonly at: Token }
  & (
    | { readonly kind: "and" | "or" | "set"; readonly operands: readonly Node[] }
    | { readonly kind: "implies" | "arithmetic" | "compare" | "range"; readonly left: Node; readonly right: Node }
    | { readonly kind: "not" | "sign" | "has-value"; readonly operand: Node }
    | { readonly kind: "if"; readonly condition: Node; readonly then: Node; readonly otherwise: Node }
    | { readonly kind: "instanceof" | "cast"; readonly operand: Node; readonly type: Reference }
    | { readonly kind: "literal" | "variable" | "dont-care" | "any()" | "none()" }
    | { readonly kind: "super"; readonly type?: Reference }
    | { readonly kind: "higher-order"; readonly predicates: readonly Reference[]; readonly arguments: readonly Node[] }
    | Quantifier
    | Call
    | Aggregation
  );

/** `exists`, `forall` or `forex`, as `at` says. */
export interface Quantifier {
  readonly kind: "quantifier";
  readonly at: Token;
  readonly variables: readonly VariableDeclaration[];
  readonly formulas: readonly Node[];
}

/** `M::p(a)`, `receiver.p(a)`, or a closure of either. */
export interface Call {
  readonly kind: "call";
  /** The predicate's name. */
  readonly at: Token;
  readonly qualifier?: Reference;
  readonly receiver?: Node;
  readonly closure?: "+" | "*";
  readonly arguments: readonly Node[];
}

/** An aggregate or `any`, as `at` says. */
export interface Aggregation {
  readonly kind: "aggregation";
  readonly at: Token;
  readonly rank?: Node;
  readonly variables: readonly VariableDeclaration[];
  readonly range?: Node;
  readonly values: readonly Labelled[];
  readonly orderBy: readonly Ordering[];
}
