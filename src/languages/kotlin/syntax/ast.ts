/**
 * Kotlin's syntax tree. It records what was written and knows no semantics.
 *
 * Offsets count UTF-16 units of the decoded text; `end` is exclusive. Names are stored without backticks. Every node
 * of one kind has the same fields in the same order, with `undefined` for what is absent, so access stays monomorphic.
 */

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SyntaxProblem extends Span {
  readonly message: string;
}

export interface Comment extends Span {
  readonly style: "line" | "block" | "doc";
}

export interface KotlinFile {
  readonly annotations: readonly AnnotationEntry[];
  /** Dotted, and empty for the default package. */
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** Only a script has members that are not declarations. */
  readonly members: readonly Statement[];
  /** Every comment in order, those inside deferred blocks included. */
  readonly comments: readonly Comment[];
  readonly problems: readonly SyntaxProblem[];
}

export interface Import extends Span {
  readonly path: readonly string[];
  readonly star: boolean;
  readonly alias: string | undefined;
}

/** Modifier keywords, as bits of `Modified.modifiers`. */
export const enum Modifier {
  Public = 1 << 0,
  Private = 1 << 1,
  Protected = 1 << 2,
  Internal = 1 << 3,
  Abstract = 1 << 4,
  Final = 1 << 5,
  Open = 1 << 6,
  Sealed = 1 << 7,
  Enum = 1 << 8,
  Annotation = 1 << 9,
  Data = 1 << 10,
  Inner = 1 << 11,
  Value = 1 << 12,
  Companion = 1 << 13,
  /** The `fun` of `fun interface`. */
  Fun = 1 << 14,
  Override = 1 << 15,
  Lateinit = 1 << 16,
  Const = 1 << 17,
  Tailrec = 1 << 18,
  Operator = 1 << 19,
  Infix = 1 << 20,
  Inline = 1 << 21,
  External = 1 << 22,
  Suspend = 1 << 23,
  Vararg = 1 << 24,
  Noinline = 1 << 25,
  Crossinline = 1 << 26,
  Reified = 1 << 27,
  Expect = 1 << 28,
  Actual = 1 << 29,
}

/** Its span starts at the first modifier or annotation, after any doc comment. */
export interface Modified extends Span {
  readonly modifiers: number;
  readonly annotations: readonly AnnotationEntry[];
}

export interface AnnotationEntry extends Span {
  /** The use-site target: `get` in `@get:JvmName`. */
  readonly target: string | undefined;
  readonly type: NamedTypeRef;
  readonly args: readonly Argument[];
}

// Types. Parentheses leave no node, and `?` is a field.

export type TypeRef = NamedTypeRef | FunctionTypeRef | NonNullTypeRef | ErrorTypeRef;

interface TypeRefBase extends Span {
  readonly nullable: boolean;
  readonly annotations: readonly AnnotationEntry[];
}

/** `a.b.C<X>`: this node is `C<X>` and its qualifier is `a.b`. */
export interface NamedTypeRef extends TypeRefBase {
  readonly kind: "NamedType";
  readonly qualifier: NamedTypeRef | undefined;
  readonly name: string;
  readonly args: readonly TypeArgumentRef[];
}

export interface FunctionTypeRef extends TypeRefBase {
  readonly kind: "FunctionType";
  readonly suspend: boolean;
  readonly contexts: readonly TypeRef[];
  readonly receiver: TypeRef | undefined;
  readonly parameters: readonly TypeRef[];
  readonly result: TypeRef;
}

/** `T & Any` */
export interface NonNullTypeRef extends TypeRefBase {
  readonly kind: "NonNullType";
  readonly type: TypeRef;
}

export interface ErrorTypeRef extends TypeRefBase {
  readonly kind: "ErrorType";
}

export interface TypeArgumentRef extends Span {
  readonly variance: "in" | "out" | undefined;
  /** Absent for `*`. */
  readonly type: TypeRef | undefined;
}

// Declarations

export type Declaration = ClassDecl | FunctionDecl | PropertyDecl | TypeAliasDecl;
export type ClassMember = Declaration | ConstructorDecl | InitBlock | EnumEntryDecl;

export interface TypeParameterDecl extends Modified {
  readonly name: string;
  readonly variance: "in" | "out" | undefined;
  /** The bound after the colon, then those from the owner's `where` clause. */
  readonly bounds: readonly TypeRef[];
}

/** A parameter of a function, constructor, setter, `catch` or `context(…)`. A nameless context receiver is `_`. */
export interface ParameterDecl extends Modified {
  readonly kind: "Parameter";
  readonly property: "val" | "var" | undefined;
  readonly name: string;
  readonly type: TypeRef | undefined;
  readonly defaultValue: Expression | undefined;
}

export interface ClassDecl extends Modified {
  readonly kind: "Class";
  readonly keyword: "class" | "interface" | "object";
  /** `Companion` for a nameless companion, and empty for an object expression. */
  readonly name: string;
  readonly typeParameters: readonly TypeParameterDecl[];
  readonly primaryConstructor: ConstructorDecl | undefined;
  readonly supertypes: readonly SupertypeEntry[];
  readonly members: readonly ClassMember[];
}

export interface SupertypeEntry extends Span {
  readonly type: TypeRef;
  /** Present for `Base(…)`. */
  readonly args: readonly Argument[] | undefined;
  /** Present for `I by delegate`. */
  readonly delegate: Expression | undefined;
}

export interface ConstructorDecl extends Modified {
  readonly kind: "Constructor";
  readonly parameters: readonly ParameterDecl[];
  readonly delegation: ConstructorDelegation | undefined;
  readonly body: Block | DeferredBlock | undefined;
}

export interface ConstructorDelegation extends Span {
  readonly target: "this" | "super";
  readonly args: readonly Argument[];
}

export interface InitBlock extends Span {
  readonly kind: "Init";
  readonly body: Block | DeferredBlock;
}

export interface EnumEntryDecl extends Modified {
  readonly kind: "EnumEntry";
  readonly name: string;
  readonly args: readonly Argument[];
  /** The entry's own class body, as an `object` with the entry's name and span, and no supertypes. */
  readonly body: ClassDecl | undefined;
}

/** A block in braces, or the expression after `=`. */
export type FunctionBody = Block | DeferredBlock | Expression;

export interface FunctionDecl extends Modified {
  readonly kind: "Function";
  /** Empty for an anonymous function. */
  readonly name: string;
  readonly contexts: readonly ParameterDecl[];
  readonly typeParameters: readonly TypeParameterDecl[];
  readonly receiver: TypeRef | undefined;
  readonly parameters: readonly ParameterDecl[];
  readonly returnType: TypeRef | undefined;
  readonly body: FunctionBody | undefined;
}

/** A member, top-level or local `val` or `var`. Its span includes its accessors. */
export interface PropertyDecl extends Modified {
  readonly kind: "Property";
  readonly mutable: boolean;
  readonly name: string;
  readonly nameSpan: Span;
  readonly contexts: readonly ParameterDecl[];
  readonly typeParameters: readonly TypeParameterDecl[];
  readonly receiver: TypeRef | undefined;
  readonly type: TypeRef | undefined;
  readonly initializer: Expression | undefined;
  readonly delegate: Expression | undefined;
  readonly getter: AccessorDecl | undefined;
  readonly setter: AccessorDecl | undefined;
  readonly backingField: BackingFieldDecl | undefined;
}

export interface AccessorDecl extends Modified {
  readonly parameter: ParameterDecl | undefined;
  readonly returnType: TypeRef | undefined;
  readonly body: FunctionBody | undefined;
}

/** An explicit backing field: `field: Type = value`. */
export interface BackingFieldDecl extends Modified {
  readonly type: TypeRef | undefined;
  readonly initializer: Expression | undefined;
}

export interface TypeAliasDecl extends Modified {
  readonly kind: "TypeAlias";
  readonly name: string;
  readonly typeParameters: readonly TypeParameterDecl[];
  readonly type: TypeRef;
}

// Statements

export type Statement = Declaration | DestructuringDecl | Assignment | For | While | Expression;

export interface Block extends Span {
  readonly kind: "Block";
  readonly statements: readonly Statement[];
}

/** The braces of a non-local declaration's body, skipped so that declarations can be read without their bodies. */
export interface DeferredBlock extends Span {
  readonly kind: "DeferredBlock";
}

/** What a lambda parameter or a `for` variable binds. */
export type Binding = NameBinding | PatternBinding;

export interface NameBinding extends Span {
  readonly kind: "NameBinding";
  readonly name: string;
  readonly type: TypeRef | undefined;
  /** In name-based destructuring, `(val a = b)` or `(val b)`, the property that is read. */
  readonly property: string | undefined;
}

/** `(a, b)` or `[a, b]` */
export interface PatternBinding extends Span {
  readonly kind: "PatternBinding";
  readonly entries: readonly NameBinding[];
  readonly type: TypeRef | undefined;
}

export interface DestructuringDecl extends Span {
  readonly kind: "Destructuring";
  readonly mutable: boolean;
  readonly pattern: PatternBinding;
  readonly initializer: Expression;
}

export interface Assignment extends Span {
  readonly kind: "Assignment";
  readonly operator: "=" | "+=" | "-=" | "*=" | "/=" | "%=";
  readonly target: Expression;
  readonly value: Expression;
}

/** The body of a loop, an `if` or a `when` branch. */
export type ControlBody = Block | Statement;

export interface For extends Span {
  readonly kind: "For";
  readonly label: string | undefined;
  readonly binding: Binding;
  readonly iterable: Expression;
  readonly body: ControlBody | undefined;
}

export interface While extends Span {
  readonly kind: "While";
  readonly label: string | undefined;
  readonly doWhile: boolean;
  readonly condition: Expression;
  readonly body: ControlBody | undefined;
}

// Expressions. A label is kept on the loop, lambda or anonymous function it names; elsewhere it leaves no node, and
// neither does an annotation on an expression.

export type Expression =
  | Literal
  | StringTemplate
  | Name
  | This
  | Super
  | Parenthesized
  | Member
  | Call
  | Index
  | CallableReference
  | Unary
  | Binary
  | TypeOperation
  | Lambda
  | AnonymousFunction
  | ObjectExpression
  | CollectionLiteral
  | If
  | When
  | Try
  | Return
  | Jump
  | Throw
  | ErrorExpression;

export interface Literal extends Span {
  readonly kind: "Literal";
  readonly form: "integer" | "real" | "char" | "boolean" | "null";
  /** As written (`0xFF_FFuL`, `1e3f`, `true`), except that a `char` is the character itself. */
  readonly text: string;
}

/** Any string literal. Neighbouring text and escapes form one decoded `StringText`; `""` has no parts. */
export interface StringTemplate extends Span {
  readonly kind: "String";
  readonly parts: readonly (StringText | Expression)[];
}

export interface StringText extends Span {
  readonly kind: "StringText";
  readonly value: string;
}

export interface Name extends Span {
  readonly kind: "Name";
  readonly name: string;
}

export interface This extends Span {
  readonly kind: "This";
  readonly label: string | undefined;
}

export interface Super extends Span {
  readonly kind: "Super";
  readonly type: TypeRef | undefined;
  readonly label: string | undefined;
}

export interface Parenthesized extends Span {
  readonly kind: "Parenthesized";
  readonly inner: Expression;
}

/** `receiver.name` or `receiver?.name` */
export interface Member extends Span {
  readonly kind: "Member";
  readonly receiver: Expression;
  readonly safe: boolean;
  readonly name: string;
  readonly nameStart: number;
}

export interface Argument extends Span {
  readonly name: string | undefined;
  readonly spread: boolean;
  readonly value: Expression;
}

/** `a.f<T>(x) { … }` has the callee `a.f`. `a.(f)(x)` has the callee `(f)` and the receiver as its first argument. */
export interface Call extends Span {
  readonly kind: "Call";
  readonly callee: Expression;
  readonly typeArguments: readonly TypeArgumentRef[];
  readonly args: readonly Argument[];
  readonly trailingLambda: Lambda | undefined;
}

export interface Index extends Span {
  readonly kind: "Index";
  readonly receiver: Expression;
  readonly indices: readonly Expression[];
}

/** `receiver::name`, where `name` may be `class`. In `List<T>?::f` the receiver is `List`. */
export interface CallableReference extends Span {
  readonly kind: "CallableReference";
  readonly receiver: Expression | undefined;
  readonly receiverTypeArguments: readonly TypeArgumentRef[];
  readonly receiverNullable: boolean;
  readonly name: string;
}

export interface Unary extends Span {
  readonly kind: "Unary";
  readonly operator: "+" | "-" | "!" | "++" | "--" | "!!";
  readonly postfix: boolean;
  readonly operand: Expression;
}

export type BinaryOperator =
  | ("+" | "-" | "*" | "/" | "%" | ".." | "..<")
  | ("<" | ">" | "<=" | ">=" | "==" | "!=" | "===" | "!==")
  | ("&&" | "||" | "?:" | "in" | "!in" | "infix");

export interface Binary extends Span {
  readonly kind: "Binary";
  readonly operator: BinaryOperator;
  /** The function's name when the operator is `infix`. */
  readonly name: string | undefined;
  readonly operatorStart: number;
  readonly left: Expression;
  readonly right: Expression;
}

export interface TypeOperation extends Span {
  readonly kind: "TypeOperation";
  readonly operator: "is" | "!is" | "as" | "as?";
  readonly operand: Expression;
  readonly type: TypeRef;
}

export interface Lambda extends Span {
  readonly kind: "Lambda";
  readonly label: string | undefined;
  /** Absent when there is no `->`. */
  readonly parameters: readonly Binding[] | undefined;
  readonly statements: readonly Statement[];
}

export interface AnonymousFunction extends Span {
  readonly kind: "AnonymousFunction";
  readonly label: string | undefined;
  readonly declaration: FunctionDecl;
}

export interface ObjectExpression extends Span {
  readonly kind: "Object";
  readonly declaration: ClassDecl;
}

export interface CollectionLiteral extends Span {
  readonly kind: "CollectionLiteral";
  readonly elements: readonly Expression[];
}

export interface If extends Span {
  readonly kind: "If";
  readonly condition: Expression;
  readonly then: ControlBody | undefined;
  readonly otherwise: ControlBody | undefined;
}

export interface When extends Span {
  readonly kind: "When";
  readonly subject: Expression | PropertyDecl | undefined;
  readonly branches: readonly WhenBranch[];
}

export interface WhenBranch extends Span {
  /** Empty for `else`. */
  readonly conditions: readonly WhenCondition[];
  readonly guard: Expression | undefined;
  readonly body: ControlBody;
}

export type WhenCondition = Expression | InCondition | IsCondition;

export interface InCondition extends Span {
  readonly kind: "InCondition";
  readonly negated: boolean;
  readonly range: Expression;
}

export interface IsCondition extends Span {
  readonly kind: "IsCondition";
  readonly negated: boolean;
  readonly type: TypeRef;
}

export interface Try extends Span {
  readonly kind: "Try";
  readonly body: Block;
  readonly catches: readonly CatchClause[];
  readonly finalizer: Block | undefined;
}

export interface CatchClause extends Span {
  readonly parameter: ParameterDecl;
  readonly body: Block;
}

export interface Return extends Span {
  readonly kind: "Return";
  readonly label: string | undefined;
  readonly value: Expression | undefined;
}

export interface Jump extends Span {
  readonly kind: "Jump";
  readonly keyword: "break" | "continue";
  readonly label: string | undefined;
}

export interface Throw extends Span {
  readonly kind: "Throw";
  readonly value: Expression;
}

/** Text that could not be parsed. A `SyntaxProblem` says why. */
export interface ErrorExpression extends Span {
  readonly kind: "Error";
}
