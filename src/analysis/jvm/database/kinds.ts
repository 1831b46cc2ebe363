/** The kinds of CodeQL's Java dbscheme that matter to flow. */

/** The kind of a statement or expression. */
export const enum Kind {
  ArrayAccess = 1,
  ArrayCreation,
  ArrayInit,
  Assign,
  AssignAdd,
  BooleanLiteral = 16,
  IntegerLiteral,
  LongLiteral,
  FloatLiteral,
  DoubleLiteral,
  CharacterLiteral,
  StringLiteral,
  NullLiteral,
  Add = 27,
  BitAnd = 32,
  And = 35,
  Or,
  Equal = 41,
  NotEqual,
  Not = 50,
  Cast,
  New,
  Conditional,
  Parenthesized,
  InstanceOf,
  Declaration,
  This = 58,
  Super,
  Variable,
  Call,
  TypeAccess,
  ArrayTypeAccess,
  PackageAccess,
  Annotation = 66,
  Lambda = 68,
  MemberReference,
  AnnotatedTypeAccess,
  SwitchExpression = 73,
  Error,
  When,
  SafeCast = 77,
  ImplicitCast,
  ImplicitNotNull,
  StatementExpression = 82,
  StringTemplate,
  NotNull,
  UnsafeCoerce,
  ValueEqual,
  ValueNotEqual,
  PropertyReference,
  RecordPattern,

  Block = 128,
  If,
  For,
  ForEach,
  While,
  Do,
  Try,
  Switch,
  Synchronized,
  Return,
  Throw,
  Break,
  Continue,
  Empty,
  ExpressionStatement,
  Labelled,
  Assert,
  DeclarationStatement,
  LocalType,
  ThisInvocation,
  SuperInvocation,
  Case,
  Catch,
  Yield,
}

/** Added to the dbscheme's kind of a statement, to keep it apart from those of expressions. */
export const STATEMENTS = Kind.Block;

/** Whether it names a type or package, and so has no value. */
export function isTypeAccess(kind: Kind): boolean {
  return kind >= Kind.TypeAccess && kind <= Kind.PackageAccess || kind === Kind.AnnotatedTypeAccess;
}

/** Whether it is a literal other than `null`. */
export function isConstantLiteral(kind: Kind): boolean {
  return kind >= Kind.BooleanLiteral && kind <= Kind.StringLiteral;
}

/** Whether it is a conversion, whose child 1 is its value. */
export function isCast(kind: Kind): boolean {
  return kind === Kind.Cast || kind >= Kind.SafeCast && kind <= Kind.ImplicitNotNull || kind === Kind.UnsafeCoerce;
}

/** Whether it makes a function value. */
export function isFunctionValue(kind: Kind): boolean {
  return kind === Kind.Lambda || kind === Kind.MemberReference || kind === Kind.PropertyReference;
}
