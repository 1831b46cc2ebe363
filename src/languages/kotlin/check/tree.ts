/**
 * The checked tree: a body with every name bound, every operator resolved and every expression typed. It keeps
 * Kotlin's own constructs; turning them into CodeQL's shapes is the lowering's job.
 *
 * A construct that uses one value several times (`a[i] += x`, a `when` subject) holds the same node object in each
 * place, so the lowering can put a temporary in its stead. Chains nest to the left as deeply as they were written.
 */
import type { Constant } from "../../jvm/model/annotations.ts";
import type {
  ClassSymbol,
  FunctionSymbol,
  ParameterSymbol,
  PropertySymbol,
  SourceSpan,
} from "../../jvm/model/symbols.ts";
import type { ClassType, Type } from "../../jvm/model/types.ts";

interface Typed extends SourceSpan {
  type: Type;
}

/** A local `val` or `var`, a loop or `catch` variable, or an entry of a destructuring. */
export interface LocalVariable extends Typed {
  readonly kind: "local";
  readonly name: string;
  readonly mutable: boolean;
  readonly lateinit: boolean;
  /** Set for `val x by …`; reads and writes of `x` then go through it. */
  delegate: Delegate | undefined;
}

/** `by value`. The calls take a `Placeholder` for whatever the compiler supplies. */
export interface Delegate {
  /** The expression, inside its `provideDelegate` call where there is one. */
  readonly value: Expr;
  readonly getValue: AnyCall;
  readonly setValue: AnyCall | undefined;
}

export type Expr =
  | Literal
  | Template
  | VariableRead
  | PropertyRead
  | FieldRead
  | This
  | Super
  | ObjectValue
  | Placeholder
  | Call
  | UnresolvedCall
  | SafeAccess
  | Elvis
  | NotNull
  | Logical
  | Not
  | Equality
  | Comparison
  | TypeTest
  | Cast
  | Conversion
  | ClassLiteral
  | GetClass
  | Lambda
  | Reference
  | ObjectLiteral
  | If
  | When
  | Try
  | Block
  | Return
  | Jump
  | Throw
  | Assign
  | Update
  | Unresolved;

export type Stmt = Expr | LocalDeclaration | Destructuring | LocalFunction | LocalClass | While | For;

/** A sign written before a number is part of it. The `type` tells unsigned numbers apart. */
export interface Literal extends Typed {
  readonly kind: "Literal";
  /** Absent for `null`. */
  value: Constant | undefined;
}

export interface Template extends Typed {
  readonly kind: "Template";
  readonly parts: readonly Expr[];
}

export interface VariableRead extends Typed {
  readonly kind: "Variable";
  readonly variable: LocalVariable | ParameterSymbol;
}

/** The receivers of a call or a property access. Implicit ones are filled in. */
export interface Receivers {
  /** Absent for top-level, local and static callees. For an inner class's constructor, the outer instance. */
  dispatchReceiver: Expr | undefined;
  extensionReceiver: Expr | undefined;
  contextArguments: readonly Expr[];
  /** One for each of the callee's type parameters; for a constructor, the class's own come first. */
  typeArguments: readonly Type[];
}

/** A Kotlin property, Java field or enum entry. A Java getter used as a property is a `Call`. */
export interface PropertyRead extends Typed, Receivers {
  readonly kind: "Property";
  readonly property: PropertySymbol;
  readonly nameStart: number;
}

/** `field` in an accessor. */
export interface FieldRead extends Typed {
  readonly kind: "Field";
  readonly property: PropertySymbol;
}

/** The instance of an enclosing class. An extension receiver is a `VariableRead` of its parameter. */
export interface This extends Typed {
  readonly kind: "This";
  readonly symbol: ClassSymbol;
  /** An implicit one has the span of the access that needs it. */
  readonly implicit: boolean;
}

/** `super` as a receiver. Its `type` is the immediate supertype that was chosen. */
export interface Super extends Typed {
  readonly kind: "Super";
  readonly symbol: ClassSymbol;
}

/** An object or a companion, named or implied from outside its own body. */
export interface ObjectValue extends Typed {
  readonly kind: "Object";
  readonly symbol: ClassSymbol;
}

/** A value that the enclosing construct supplies. */
export interface Placeholder extends Typed {
  readonly kind: "Placeholder";
  /**
   * `subject` is that of a safe access, a `when` or a destructuring; `iterator` a `for` loop's; the rest are a
   * delegate call's. `value` is also the new value that an `Update` stores.
   */
  readonly role: "subject" | "iterator" | "delegate" | "thisRef" | "property" | "value";
}

/** How a call was written. `accessor` is a Java getter or setter used as a property; `implicit` was not written. */
export type CallForm = "call" | "infix" | "operator" | "accessor" | "implicit";

/** A call of a function or a constructor. Operators on primitives are calls too, of `Int.plus` and its like. */
export interface Call extends Typed, Receivers {
  readonly kind: "Call";
  /** The declaration itself, never a specialised or inherited copy. */
  readonly callee: FunctionSymbol;
  readonly form: CallForm;
  /** One for each of the callee's parameters; absent where none was given. */
  args: readonly (Expr | Vararg | undefined)[];
  readonly nameStart: number;
}

export interface Vararg {
  readonly kind: "Vararg";
  /** `start` is that of the whole argument, with its name or its `*`. */
  readonly elements: readonly { readonly value: Expr; readonly spread: boolean; readonly start?: number }[];
}

/** Why a name or a call is not bound. */
export type Reason =
  /** The receiver's type is unknown because of another failure. */
  | "unknown-receiver"
  /** It may be a member of a class that is known by name alone, or it is imported from a missing library. */
  | "not-loaded"
  | "not-found"
  | "no-applicable-overload"
  | "ambiguous"
  /** The overloads differ only where an argument's type is unknown. */
  | "unknown-argument"
  | "too-complex"
  | "syntax";

export interface UnresolvedCall extends Typed {
  readonly kind: "UnresolvedCall";
  /** `<init>` for a constructor of the `owner`. */
  readonly name: string;
  readonly receiver: Expr | undefined;
  readonly args: readonly Expr[];
  readonly reason: Reason;
  /** The not-loaded class that the call was made on. With it, the call is unconfirmed rather than unknown. */
  readonly owner: ClassSymbol | undefined;
  readonly nameStart: number;
  /** As written. */
  readonly typeArguments: readonly Type[];
}

export type AnyCall = Call | UnresolvedCall;

/** A name that is not bound, or text that did not parse. */
export interface Unresolved extends Typed {
  readonly kind: "Unresolved";
  readonly name: string;
  readonly receiver: Expr | undefined;
  readonly reason: Reason;
  readonly owner: ClassSymbol | undefined;
}

/** `receiver?.access`, where `access` uses `subject` as its receiver. */
export interface SafeAccess extends Typed {
  readonly kind: "SafeAccess";
  readonly receiver: Expr;
  readonly subject: Placeholder;
  readonly access: Expr;
}

export interface Elvis extends Typed {
  readonly kind: "Elvis";
  readonly left: Expr;
  readonly right: Expr;
}

export interface NotNull extends Typed {
  readonly kind: "NotNull";
  readonly operand: Expr;
}

export interface Logical extends Typed {
  readonly kind: "Logical";
  readonly operator: "&&" | "||";
  readonly left: Expr;
  readonly right: Expr;
}

/** `!` on a `Boolean`, and the negation in `!in`. */
export interface Not extends Typed {
  readonly kind: "Not";
  readonly operand: Expr;
}

export interface Equality extends Typed {
  readonly kind: "Equality";
  readonly operator: "==" | "!=" | "===" | "!==";
  readonly left: Expr;
  readonly right: Expr;
}

export interface Comparison extends Typed {
  readonly kind: "Comparison";
  readonly operator: "<" | ">" | "<=" | ">=";
  readonly compareTo: AnyCall;
}

export interface TypeTest extends Typed {
  readonly kind: "TypeTest";
  readonly negated: boolean;
  readonly operand: Expr;
  readonly tested: Type;
}

export interface Cast extends Typed {
  readonly kind: "Cast";
  readonly safe: boolean;
  readonly operand: Expr;
  readonly target: Type;
}

/** A change of type that is not written, to this node's `type`. A SAM constructor, `Runnable { … }`, is one too. */
export interface Conversion extends Typed {
  readonly kind: "Conversion";
  readonly conversion: "smart-cast" | "sam" | "suspend";
  readonly operand: Expr;
  /** For `sam`, the interface's abstract method. */
  readonly method: FunctionSymbol | undefined;
}

/** `Type::class` */
export interface ClassLiteral extends Typed {
  readonly kind: "ClassLiteral";
  readonly literal: Type;
}

/** `value::class` */
export interface GetClass extends Typed {
  readonly kind: "GetClass";
  readonly operand: Expr;
}

/**
 * A lambda or an anonymous function, whose `type` is a function type. The body has explicit `Return`s, and starts with
 * a `Destructuring` for each parameter that is a pattern.
 */
export interface Lambda extends Typed {
  readonly kind: "Lambda";
  readonly symbol: FunctionSymbol;
  readonly body: Block;
}

/** `::f`, `Type::f` or `value::f`. Only bound receivers are set. The `type` is a `KFunctionN` or a `KPropertyN`. */
export interface Reference extends Typed, Receivers {
  readonly kind: "Reference";
  readonly target: FunctionSymbol | PropertySymbol;
  /** What the target gives here, which `type` does not tell if it drops the result. */
  targetResult?: Type;
}

export interface ObjectLiteral extends Typed {
  readonly kind: "ObjectLiteral";
  readonly symbol: ClassSymbol;
}

export interface If extends Typed {
  readonly kind: "If";
  readonly condition: Expr;
  readonly then: Expr;
  readonly otherwise: Expr | undefined;
}

export interface When extends Typed {
  readonly kind: "When";
  /** The conditions use `placeholder` for the subject. `when (val x = …)` also has a `variable`. */
  readonly subject:
    | { readonly value: Expr; readonly placeholder: Placeholder; readonly variable: LocalVariable | undefined }
    | undefined;
  readonly branches: readonly WhenBranch[];
  /** It has no `else`, yet covers every case. */
  readonly exhaustive: boolean;
}

export interface WhenBranch extends SourceSpan {
  /** Boolean alternatives; none for `else`. */
  readonly conditions: readonly Expr[];
  readonly guard: Expr | undefined;
  readonly body: Expr;
}

export interface Try extends Typed {
  readonly kind: "Try";
  readonly body: Block;
  readonly catches: readonly (SourceSpan & { readonly variable: LocalVariable; readonly body: Block })[];
  readonly finalizer: Block | undefined;
}

/** Its value is that of its last statement. A lone loop or declaration in a branch gets a block without braces. */
export interface Block extends Typed {
  readonly kind: "Block";
  readonly statements: readonly Stmt[];
}

export interface Return extends Typed {
  readonly kind: "Return";
  /** The function or lambda that is left. Absent where the label names none. */
  readonly target: FunctionSymbol | undefined;
  readonly value: Expr | undefined;
}

export interface Jump extends Typed {
  readonly kind: "Jump";
  readonly keyword: "break" | "continue";
  readonly label: string | undefined;
}

export interface Throw extends Typed {
  readonly kind: "Throw";
  readonly value: Expr;
}

export type Assignable = VariableRead | PropertyRead | FieldRead | Unresolved;

/** `target = value`. Assigning to an index or through a Java setter is a `Call`. */
export interface Assign extends Typed {
  readonly kind: "Assign";
  readonly target: Assignable;
  readonly value: Expr;
}

/** `x += y`, `x++` and their like. One that resolves to `plusAssign` is a plain `Call` instead. */
export interface Update extends Typed {
  readonly kind: "Update";
  readonly operator: "+=" | "-=" | "*=" | "/=" | "%=" | "++" | "--";
  readonly postfix: boolean;
  /** An `Assignable`, or the call of `get` or of a Java getter. */
  readonly read: Expr;
  /** The call of `plus`, `inc` or the like. Its receiver is `read`, perhaps smart-cast. */
  readonly operation: AnyCall;
  /** When `read` is a call: that of `set` or the setter, on the same receiver and index nodes and a `value`. */
  readonly store: AnyCall | undefined;
}

export interface LocalDeclaration extends SourceSpan {
  readonly kind: "LocalDeclaration";
  readonly variable: LocalVariable;
  readonly initializer: Expr | undefined;
}

export interface Destructuring extends SourceSpan {
  readonly kind: "Destructuring";
  readonly value: Expr;
  readonly subject: Placeholder;
  /** Each `value` is a `componentN` call or a property read on `subject`. Entries named `_` are left out. */
  readonly entries: readonly { readonly variable: LocalVariable; readonly value: Expr }[];
}

export interface LocalFunction extends SourceSpan {
  readonly kind: "LocalFunction";
  readonly symbol: FunctionSymbol;
}

export interface LocalClass extends SourceSpan {
  readonly kind: "LocalClass";
  readonly symbol: ClassSymbol;
}

export interface While extends SourceSpan {
  readonly kind: "While";
  readonly label: string | undefined;
  readonly doWhile: boolean;
  readonly condition: Expr;
  readonly body: Expr | undefined;
}

export interface For extends SourceSpan {
  readonly kind: "For";
  readonly label: string | undefined;
  readonly iterable: Expr;
  /** The call on `iterable`; `hasNext` and `next` are called on an `iterator` placeholder. */
  readonly iterator: AnyCall;
  readonly hasNext: AnyCall;
  readonly next: AnyCall;
  /** Named `<destruct>` where the loop has a pattern, which `destructuring` then takes apart. */
  readonly variable: LocalVariable;
  readonly destructuring: Destructuring | undefined;
  readonly body: Expr | undefined;
}

/** One step of initialising a class or a file, in the order written. */
export type Initializer =
  /** Also for a property declared in the primary constructor, whose value reads the parameter. */
  | { readonly kind: "property"; readonly property: PropertySymbol; readonly value: Expr }
  | { readonly kind: "delegate"; readonly property: PropertySymbol; readonly delegate: Delegate }
  /** An `init` block, or a script's statement. */
  | { readonly kind: "block"; readonly body: Block }
  /** `I by value`, with the class's `Forwarding` members and the interface member that each one calls. */
  | {
    readonly kind: "supertype";
    readonly supertype: ClassType;
    readonly span: SourceSpan;
    readonly value: Expr;
    readonly forwarded: ReadonlyMap<FunctionSymbol | PropertySymbol, FunctionSymbol | PropertySymbol>;
  }
  /** The value is a constructor call: of the enum, or of the entry's own `body` class. */
  | {
    readonly kind: "entry";
    readonly property: PropertySymbol;
    readonly value: AnyCall;
    readonly body: ClassSymbol | undefined;
  };
