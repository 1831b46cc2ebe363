# yaml-language-server: $schema=trapline.schema.json
# Swift. This schema is our own, not CodeQL's. docs/swift.md describes it.
include: [source.yml]
classes:
  ModuleDecl:
    extends: Element
    doc: A module, which is known by its name alone.
    pragmas: qltest.skip
    properties: { name: string }

  # Types

  Type:
    extends: Element
    group: type
    doc: A type. Aliases are expanded.
    pragmas: qltest.collapse_hierarchy
    properties:
      name: { type: string, doc: "spelling of this type, such as `[String: Int]?`" }
      arguments: { type: list<Type>, doc: types that this one is made of }
  NamedType:
    extends: Type
    doc: A class, structure, enumeration, actor, protocol or generic parameter, with its generic arguments.
    properties:
      base_name: { type: string, doc: last part of the name of this type }
      declaration: { type: "TypeDecl?", doc: "declaration of this type, if it is in the sources" }
  OptionalType: { extends: Type, doc: "`T?` or `T!`" }
  ArrayType: { extends: Type, doc: "`[T]`" }
  DictionaryType: { extends: Type, doc: "`[K: V]`" }
  TupleType: { extends: Type, doc: "`(A, B)`. `Void` is the empty one." }
  FunctionType: { extends: Type, doc: "`(A, B) -> R`. Its last argument is the result." }
  MetatypeType: { extends: Type, doc: "`T.Type`" }
  CompositionType: { extends: Type, doc: "`P & Q`" }
  QualifiedType:
    extends: Type
    doc: A type after `some`, `any`, `each`, `repeat` or `~`.
    properties: { keyword: string }

  # Parts of declarations, statements and expressions

  AstNode: { extends: Locatable, doc: A node of a syntax tree., pragmas: qltest.skip }
  Part:
    extends: AstNode
    group: part
    doc: A node that is no declaration, statement, expression or pattern.
    pragmas: qltest.collapse_hierarchy
  SourceUnit:
    extends: Part
    doc: The code of one file.
    properties: { module_decl: ModuleDecl, items: child list<AstNode> }
  TypeRepr: {
    extends: Part,
    doc: A type where it is written. Control never passes through one.,
    properties: { type: Type },
  }
  Attribute:
    extends: Part
    doc: "`@Name(…)`. Arguments that are not expressions, such as platform versions, are left out."
    properties: { name: string, arguments: child list<Argument> }
  Argument:
    extends: Part
    doc: An argument, an element of a tuple, or one of the values in an interpolation.
    properties: { label: "string?", value: child Expr, is_trailing_closure: predicate }
  Requirement:
    extends: Part
    doc: "`A: B` or `A == B` after `where`."
    properties: { subject: child TypeRepr, constraint: child TypeRepr, is_equality: predicate }
  Binding:
    extends: Part
    doc: One pattern of a `let` or `var`, or one entry of a capture list.
    properties:
      pattern: child Pattern
      type_repr: "child TypeRepr?"
      initializer: "child Expr?"
      accessors: child list<AccessorDecl>
  PatternCondition:
    extends: Part
    doc: "`let x = value` or `case pattern = value` as a condition. In `if let x`, the value is the outer `x`."
    properties: { pattern: child Pattern, type_repr: "child TypeRepr?", value: child Expr }
  AvailabilityCondition: {
    extends: Part,
    doc: "`#available(…)` or `#unavailable(…)`",
    properties: { text: string },
  }
  CaseClause:
    extends: Part
    doc: A clause of a `switch`, or a `catch`. The `default` clause and a bare `catch` have no patterns.
    properties:
      patterns: child list<Pattern>
      filters: { type: child list<Expr>, doc: conditions after `where` }
      body: child BlockStmt
      error_variable: { type: "child VarDecl?", doc: "`error` that a bare `catch` declares" }
  Interpolation: { extends: Part, doc: '`\(…)` in a string.', properties: { arguments: child list<Argument> } }
  KeyPathComponent:
    extends: Part
    doc: One step of a key path.
    properties:
      name: { type: string, doc: "name of the property, or else `?`, `!` or `subscript`" }
      declaration: "ValueDecl?"
      arguments: child list<Argument>
  Directive:
    extends: Part
    doc: A line such as `#if DEBUG` or `#warning("…")`. The code of every branch is extracted.
    properties: { keyword: string, text: { type: string, doc: text after the keyword } }

  Callable:
    extends: AstNode
    doc: Anything that has parameters.
    pragmas: qltest.skip
    properties:
      params: child list<ParamDecl>
      result_repr: "child TypeRepr?"
      body: "child BlockStmt?"
      is_async: predicate
      is_throwing: predicate

  # Declarations

  Decl:
    extends: AstNode
    group: decl
    doc: A declaration.
    pragmas: qltest.collapse_hierarchy
    properties:
      attributes: child list<Attribute>
      modifiers: list<string>
      generic_params: child list<GenericParamDecl>
      requirements: child list<Requirement>
  ImportDecl: { extends: Decl, doc: An `import`., properties: { path: string, module_decl: ModuleDecl } }
  BindingDecl: { extends: Decl, doc: A `let` or `var` declaration., properties: { bindings: child list<Binding> } }
  EnumCaseDecl: {
    extends: Decl,
    doc: A `case` in an enumeration.,
    properties: { members: child list<EnumElementDecl> },
  }
  ExtensionDecl:
    extends: Decl
    doc: An `extension`.
    properties: { extended: child TypeRepr, supertypes: child list<TypeRepr>, members: child list<AstNode> }
  OperatorDecl:
    extends: Decl
    doc: An `operator` declaration.
    properties: { name: string, fixity: string, precedence_group: "string?" }
  PrecedenceGroupDecl:
    extends: Decl
    doc: A `precedencegroup`.
    properties: { name: string, settings: { type: list<string>, doc: "settings, such as `associativity: left`" } }

  ValueDecl: { extends: Decl, doc: A declaration that a name can refer to., properties: { name: string } }
  VarDecl:
    extends: ValueDecl
    doc: A variable, constant or property.
    properties: {
      type: { type: "Type?", doc: "type of this variable, if it is written or evident" },
      is_let: predicate,
    }
  ParamDecl:
    extends: ValueDecl
    doc: A parameter. `$0`, `newValue` and `oldValue` are declared where their closure or accessor is.
    properties:
      label: "string?"
      type: "Type?"
      type_repr: "child TypeRepr?"
      default_value: "child Expr?"
      is_variadic: predicate
  FuncDecl: { extends: [ValueDecl, Callable], doc: "A function, method or operator function." }
  InitDecl: { extends: [ValueDecl, Callable], doc: An initialiser., properties: { is_failable: predicate } }
  DeinitDecl: { extends: [ValueDecl, Callable], doc: A deinitialiser. }
  AccessorDecl: { extends: [ValueDecl, Callable], doc: "`get`, `set`, `_modify`, `willSet` or `didSet`." }
  SubscriptDecl: {
    extends: [ValueDecl, Callable],
    doc: A subscript.,
    properties: { accessors: child list<AccessorDecl> },
  }
  MacroDecl: { extends: [ValueDecl, Callable], doc: A `macro` declaration., properties: { definition: "child Expr?" } }
  EnumElementDecl:
    extends: [ValueDecl, Callable]
    doc: One case of an enumeration. Its parameters are its associated values.
    properties: { raw_value: "child Expr?" }

  TypeDecl: { extends: ValueDecl, doc: The declaration of a type., properties: { supertypes: child list<TypeRepr> } }
  TypeAliasDecl: { extends: TypeDecl, doc: A `typealias`., properties: { aliased: child TypeRepr } }
  AssociatedTypeDecl: { extends: TypeDecl, doc: An `associatedtype`., properties: { default_repr: "child TypeRepr?" } }
  GenericParamDecl: { extends: TypeDecl, doc: A generic parameter., properties: { is_pack: predicate } }
  NominalDecl: { extends: TypeDecl, doc: A type that has members., properties: { members: child list<AstNode> } }
  ClassDecl: { extends: NominalDecl, doc: A `class`. }
  StructDecl: { extends: NominalDecl, doc: A `struct`. }
  EnumDecl: { extends: NominalDecl, doc: An `enum`. }
  ActorDecl: { extends: NominalDecl, doc: An `actor`. }
  ProtocolDecl: { extends: NominalDecl, doc: A `protocol`. }

  # Statements

  Stmt:
    extends: AstNode
    group: stmt
    doc: A statement. Declarations and expressions stand in blocks as they are.
    pragmas: qltest.collapse_hierarchy
    properties: { label: { type: "string?", doc: label that is written before this statement } }
  BlockStmt: { extends: Stmt, doc: A sequence of statements., properties: { items: child list<AstNode> } }
  IfStmt:
    extends: Stmt
    doc: An `if`.
    properties: { conditions: child list<AstNode>, body: child BlockStmt, alternative: "child Stmt?" }
  GuardStmt: { extends: Stmt, doc: A `guard`., properties: { conditions: child list<AstNode>, body: child BlockStmt } }
  WhileStmt: {
    extends: Stmt,
    doc: A `while` loop.,
    properties: { conditions: child list<AstNode>, body: child BlockStmt },
  }
  RepeatStmt:
    extends: Stmt
    doc: A `repeat … while` loop.
    properties: { body: child BlockStmt, conditions: child list<AstNode> }
  ForStmt:
    extends: Stmt
    doc: A `for … in` loop.
    properties:
      pattern: child Pattern
      type_repr: "child TypeRepr?"
      sequence: child Expr
      filter: "child Expr?"
      body: child BlockStmt
      is_async: predicate
  SwitchStmt: { extends: Stmt, doc: A `switch`., properties: { subject: child Expr, clauses: child list<CaseClause> } }
  DoStmt: { extends: Stmt, doc: A `do`., properties: { body: child BlockStmt, clauses: child list<CaseClause> } }
  DeferStmt: { extends: Stmt, doc: A `defer`., properties: { body: child BlockStmt } }
  ReturnStmt: { extends: Stmt, doc: A `return`., properties: { value: "child Expr?" } }
  YieldStmt: { extends: Stmt, doc: A `yield` in an accessor., properties: { value: "child Expr?" } }
  ThrowStmt: { extends: Stmt, doc: A `throw`., properties: { value: child Expr } }
  JumpStmt:
    extends: Stmt
    doc: A `break`, `continue` or `fallthrough`.
    properties: { keyword: string, target_label: "string?" }

  # Patterns

  Pattern: { extends: AstNode, group: pattern, doc: A pattern., pragmas: qltest.collapse_hierarchy }
  WildcardPattern: { extends: Pattern, doc: "`_`" }
  VariablePattern: { extends: Pattern, doc: A name that is being declared., properties: { variable: child VarDecl } }
  TuplePattern: { extends: Pattern, doc: "`(a, b)`", properties: { members: child list<Pattern> } }
  OptionalPattern: { extends: Pattern, doc: "`pattern?`", properties: { operand: child Pattern } }
  CastPattern:
    extends: Pattern
    doc: "`pattern as T`, or `is T`, which has no operand."
    properties: { operand: "child Pattern?", type_repr: child TypeRepr }
  EnumPattern:
    extends: Pattern
    doc: "`.name(a, b)`, perhaps after a type."
    properties: { type_repr: "child TypeRepr?", name: string, declaration: "ValueDecl?", members: child list<Pattern> }
  ExprPattern: { extends: Pattern, doc: An expression that is matched with `~=`., properties: { value: child Expr } }

  # Expressions

  Expr:
    extends: AstNode
    group: expr
    doc: An expression.
    pragmas: qltest.collapse_hierarchy
    properties: { type: { type: "Type?", doc: "type of this expression, if it is evident" } }
  ReferenceExpr:
    extends: Expr
    doc: A use of a name.
    properties:
      name: string
      declaration: { type: "ValueDecl?", doc: "declaration of this name, if it is in the sources" }
      overloads: { type: list<ValueDecl>, doc: other declarations that fit as well }
  NameExpr: { extends: ReferenceExpr, doc: "A bare name or operator, which may be a member of `self`." }
  MemberExpr:
    extends: ReferenceExpr
    doc: "`base.name`, or `.name`, which has no base."
    properties: { base: "child Expr?" }
  ModuleExpr: { extends: Expr, doc: The name of a module before a dot., properties: { module_decl: ModuleDecl } }
  SelfExpr: { extends: Expr, doc: "`self`" }
  SuperExpr: { extends: Expr, doc: "`super`" }
  DiscardExpr: { extends: Expr, doc: "`_` as the target of an assignment." }
  TypeExpr: {
    extends: Expr,
    doc: "A type as a value, such as `[Int]` in `[Int]()`.",
    properties: { type_repr: child TypeRepr },
  }
  SpecializeExpr:
    extends: Expr
    doc: "`operand<A, B>`"
    properties: { operand: child Expr, type_reprs: child list<TypeRepr> }

  LiteralExpr: { extends: Expr, doc: A literal., properties: { value: string } }
  IntegerLiteral: { extends: LiteralExpr, doc: "An integer in any base, as it is written." }
  FloatLiteral: { extends: LiteralExpr, doc: "A floating-point number, as it is written." }
  BooleanLiteral: { extends: LiteralExpr, doc: "`true` or `false`" }
  NilLiteral: { extends: LiteralExpr, doc: "`nil`" }
  RegexLiteral: { extends: LiteralExpr, doc: "A regular expression, with its delimiters." }
  StringLiteral: { extends: LiteralExpr, doc: "A string, or the text between interpolations. Escapes are decoded." }
  InterpolatedStringExpr:
    extends: Expr
    doc: A string with interpolations.
    properties: { segments: { type: child list<AstNode>, doc: string literals and interpolations } }
  ArrayExpr: { extends: Expr, doc: "`[a, b]`", properties: { members: child list<Expr> } }
  DictionaryExpr: {
    extends: Expr,
    doc: "`[key: value]`",
    properties: { keys: child list<Expr>, values: child list<Expr> },
  }
  TupleExpr: { extends: Expr, doc: "`(a, label: b)` or `()`", properties: { members: child list<Argument> } }
  ParenExpr: { extends: Expr, doc: An expression in parentheses., properties: { operand: child Expr } }
  ClosureExpr: { extends: [Expr, Callable], doc: A closure., properties: { captures: child list<Binding> } }
  KeyPathExpr:
    extends: Expr
    doc: '`\Root.a.b`, or `\.a.b`, which has no root.'
    properties: { root: "child TypeRepr?", components: child list<KeyPathComponent> }
  MacroExpr:
    extends: Expr
    doc: "`#name` or `#name(…)`, the built-in ones included. It is not expanded."
    properties: { name: string, arguments: child list<Argument> }
  StmtExpr: { extends: Expr, doc: An `if` or `switch` that gives a value., properties: { stmt: child Stmt } }

  ApplyExpr:
    extends: Expr
    doc: A call or a subscript.
    properties:
      operand: child Expr
      arguments: child list<Argument>
      target: { type: "ValueDecl?", doc: "function, initialiser, case or subscript that is applied, if it is known" }
      overloads: { type: list<ValueDecl>, doc: other targets that fit as well }
  CallExpr: { extends: ApplyExpr, doc: "`operand(…)`" }
  SubscriptExpr: { extends: ApplyExpr, doc: "`operand[…]`" }
  PrefixExpr:
    extends: Expr
    doc: "An operator before its operand, or `try`, `try?`, `try!`, `await`, `each` or `repeat`."
    properties: { operator: string, operand: child Expr }
  PostfixExpr:
    extends: Expr
    doc: An operator after its operand. `?` is optional chaining and `!` unwraps.
    properties: { operator: string, operand: child Expr }
  BinaryExpr:
    extends: Expr
    doc: An operator between two operands.
    properties: { operator: string, left: child Expr, right: child Expr }
  AssignExpr:
    extends: Expr
    doc: An assignment with `=`, or with an operator such as `+=`.
    properties: { operator: string, target: child Expr, value: child Expr }
  TernaryExpr:
    extends: Expr
    doc: "`condition ? consequence : alternative`"
    properties: { condition: child Expr, consequence: child Expr, alternative: child Expr }
  CastExpr:
    extends: Expr
    doc: "`as`, `as?` or `as!`"
    properties: { operator: string, operand: child Expr, type_repr: child TypeRepr }
  IsExpr: { extends: Expr, doc: "`operand is T`", properties: { operand: child Expr, type_repr: child TypeRepr } }
