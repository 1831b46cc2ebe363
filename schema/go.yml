# yaml-language-server: $schema=trapline.schema.json
# Go. This schema is our own, not CodeQL's. docs/go.md describes it.
include: [source.yml]
classes:
  # Symbols
  Symbol:
    extends: Element
    group: symbol
    doc: What a name stands for. One that the sources declare has an `Identifier` that is its definition.
    pragmas: qltest.skip
    properties:
      name: string
      package_path: { type: string, doc: "import path of the package of this symbol, empty if it is local or built in" }
      owner: { type: string, doc: "name of the type that has this field or method, or else the empty string" }
  PackageSymbol: { extends: Symbol, doc: A package., pragmas: qltest.skip }
  ConstSymbol: { extends: Symbol, doc: "A constant, or `nil`.", pragmas: qltest.skip }
  VarSymbol: { extends: Symbol, doc: "A variable, parameter, receiver or named result.", pragmas: qltest.skip }
  FuncSymbol: { extends: Symbol, doc: "A function or method, those of interfaces included.", pragmas: qltest.skip }
  FieldSymbol: { extends: Symbol, doc: A field of a struct., pragmas: qltest.skip }
  TypeSymbol: { extends: Symbol, doc: "A defined type, an alias or a type parameter.", pragmas: qltest.skip }
  LabelSymbol: { extends: Symbol, doc: The label of a statement., pragmas: qltest.skip }
  AssumedSymbol:
    extends: Symbol
    doc: A member of a package whose source is absent. Its owner is `?` if it belongs to a type that is not known.
    pragmas: qltest.skip

  Selection:
    extends: Element
    group: symbol
    doc: A method in the method set of a type.
    pragmas: qltest.skip
    properties:
      method: Symbol
      steps: { type: list<FieldSymbol>, doc: embedded fields that lead to the method }

  # Types

  Type:
    extends: Element
    group: type
    doc: A type. Aliases are expanded.
    pragmas: qltest.collapse_hierarchy
    properties:
      name: { type: string, doc: "spelling of this type, such as `map[string]*net/url.URL`" }
      kind:
        type: string
        doc: kind of the underlying type
        desc: >-
          One of `bool`, `number`, `string`, `nil`, `pointer`, `slice`, `array`, `map`, `chan`, `func`, `struct`,
          `interface`, `tuple` and `unknown`.
  BasicType: { extends: Type, doc: "A built-in boolean, numeric or string type, or that of an untyped constant." }
  NamedType:
    extends: Type
    doc: A defined type, or an instance of a generic one.
    properties: { symbol: Symbol, arguments: list<Type> }
  ParameterType: { extends: Type, doc: A type parameter., properties: { symbol: Symbol } }
  ContainerType: { extends: Type, doc: A type whose values hold others., properties: { element_type: Type } }
  PointerType: { extends: ContainerType, doc: A pointer type. }
  SliceType: { extends: ContainerType, doc: A slice type. }
  ArrayType: { extends: ContainerType, doc: An array type of any length. }
  ChanType: { extends: ContainerType, doc: A channel type of any direction. }
  MapType: { extends: ContainerType, doc: A map type., properties: { key_type: Type } }
  FuncType:
    extends: Type
    doc: A function type. If it is variadic, its last parameter is a slice.
    properties: { parameters: list<Type>, results: list<Type>, is_variadic: predicate }
  StructType: { extends: Type, doc: A struct type without a name. }
  InterfaceType: { extends: Type, doc: An interface type without a name. }
  TupleType: { extends: Type, doc: The results of a call that has several., properties: { members: list<Type> } }
  UnknownType: { extends: Type, doc: A part of another type that could not be worked out. }

  # Parts of declarations, statements and expressions

  AstNode: { extends: Locatable, doc: A node of a syntax tree., pragmas: qltest.skip }
  Part:
    extends: AstNode
    group: part
    doc: A node that is neither a statement nor an expression.
    pragmas: qltest.collapse_hierarchy
  CompilationUnit:
    extends: Part
    doc: The code of one file.
    properties: { package: PackageSymbol, decls: child list<Stmt> }
  ImportSpec:
    extends: Part
    doc: One import, such as `str "strings"`.
    properties:
      alias: { type: "string?", doc: "name that is written before the path, which may be `.` or `_`" }
      path: child StringLiteral
      package: PackageSymbol
      origin: { type: string, doc: "place where the package was found: `project`, `vendor`, `standard` or `absent`" }
  ValueSpec:
    extends: Part
    doc: One line of a `const` or `var` declaration.
    properties: { names: child list<Identifier>, type_expr: "child Expr?", values: child list<Expr> }
  TypeSpec:
    extends: Part
    doc: One type definition or alias.
    properties:
      name: child Identifier
      type_parameters: child list<Parameter>
      type_expr: child Expr
      is_alias: predicate
      fields: { type: list<FieldSymbol>, doc: fields of the underlying struct }
      methods: { type: list<Selection>, doc: "methods of this type and of pointers to it, promoted ones included" }
  Parameter:
    extends: Part
    doc: Parameters, results or type parameters that share a type, such as `a, b int`. There may be no names.
    properties: { names: child list<Identifier>, type_expr: child Expr, is_variadic: predicate }
  FieldSpec:
    extends: Part
    doc: Fields that share a type, or one embedded field.
    properties:
      names: child list<Identifier>
      type_expr: child Expr
      tag: "child StringLiteral?"
      embedded_field: "FieldSymbol?"
      is_embedded_pointer: predicate
  MethodSpec:
    extends: Part
    doc: A method of an interface.
    properties: { name: child Identifier, parameters: child list<Parameter>, results: child list<Parameter> }
  LiteralEntry:
    extends: Part
    doc: One element of a composite literal.
    properties:
      key: "child Expr?"
      value: child Expr
      field: { type: "Symbol?", doc: "field that this entry fills, whether or not it is named" }
  CaseClause:
    extends: Part
    doc: A clause of a `switch`. The `default` clause has no values.
    properties: { values: child list<Expr>, stmts: child list<Stmt> }
  CommClause:
    extends: Part
    doc: A clause of a `select`. The `default` clause has no communication.
    properties: { communication: "child Stmt?", stmts: child list<Stmt> }

  Callable:
    extends: AstNode
    doc: A function declaration or a function literal.
    pragmas: qltest.skip
    properties: { parameters: child list<Parameter>, results: child list<Parameter>, body: "child BlockStmt?" }

  # Statements and declarations

  Stmt: { extends: AstNode, group: stmt, doc: A statement or declaration., pragmas: qltest.collapse_hierarchy }
  Decl: { extends: Stmt, doc: A declaration. }
  PackageDecl: { extends: Decl, doc: The `package` clause., properties: { name: string } }
  ImportDecl: { extends: Decl, doc: An `import` declaration., properties: { specs: child list<ImportSpec> } }
  ConstDecl: { extends: Decl, doc: A `const` declaration., properties: { specs: child list<ValueSpec> } }
  VarDecl: { extends: Decl, doc: A `var` declaration., properties: { specs: child list<ValueSpec> } }
  TypeDecl: { extends: Decl, doc: A `type` declaration., properties: { specs: child list<TypeSpec> } }
  FuncDecl:
    extends: [Decl, Callable]
    doc: A function or method declaration.
    properties: { receiver: "child Parameter?", name: child Identifier, type_parameters: child list<Parameter> }

  BlockStmt: { extends: Stmt, doc: Statements in braces., properties: { stmts: child list<Stmt> } }
  EmptyStmt: { extends: Stmt, doc: A lone `;`. }
  ExprStmt: { extends: Stmt, doc: An expression that is used as a statement., properties: { expr: child Expr } }
  SendStmt: { extends: Stmt, doc: "`channel <- value`", properties: { channel: child Expr, value: child Expr } }
  IncDecStmt: { extends: Stmt, doc: "`x++` or `x--`", properties: { operator: string, operand: child Expr } }
  AssignStmt:
    extends: Stmt
    doc: An assignment with `=`, `:=` or an operator such as `+=`.
    properties: { operator: string, targets: child list<Expr>, values: child list<Expr> }
  ReturnStmt: { extends: Stmt, doc: A `return` statement., properties: { values: child list<Expr> } }
  GoStmt: { extends: Stmt, doc: A `go` statement., properties: { call: child Expr } }
  DeferStmt: { extends: Stmt, doc: A `defer` statement., properties: { call: child Expr } }
  LabeledStmt: { extends: Stmt, doc: "`label: stmt`", properties: { label: child Identifier, stmt: "child Stmt?" } }
  JumpStmt:
    extends: Stmt
    doc: A `break`, `continue`, `goto` or `fallthrough` statement.
    properties: { keyword: string, label: "child Identifier?" }
  IfStmt:
    extends: Stmt
    doc: An `if` statement.
    properties: { init: "child Stmt?", condition: child Expr, consequence: child BlockStmt, alternative: "child Stmt?" }
  ForStmt:
    extends: Stmt
    doc: A `for` loop without `range`.
    properties: { init: "child Stmt?", condition: "child Expr?", update: "child Stmt?", body: child BlockStmt }
  RangeStmt:
    extends: Stmt
    doc: A `for` loop with `range`.
    properties: { targets: child list<Expr>, operand: child Expr, body: child BlockStmt }
  SwitchStmt:
    extends: Stmt
    doc: A `switch` on a value, or on conditions.
    properties: { init: "child Stmt?", operand: "child Expr?", clauses: child list<CaseClause> }
  TypeSwitchStmt:
    extends: Stmt
    doc: "`switch alias := operand.(type)`. The alias is one variable, whose uses have the type of their clause."
    properties: {
      init: "child Stmt?",
      alias: "child Identifier?",
      operand: child Expr,
      clauses: child list<CaseClause>,
    }
  SelectStmt: { extends: Stmt, doc: A `select` statement., properties: { clauses: child list<CommClause> } }

  # Expressions

  Expr:
    extends: AstNode
    group: expr
    doc: An expression, which may stand for a type.
    pragmas: qltest.collapse_hierarchy
    properties:
      type: { type: "Type?", doc: "type of this expression, or the type that it stands for, if that is known" }
      is_type: { type: predicate, doc: this expression stands for a type }
  Identifier:
    extends: Expr
    doc: An identifier.
    properties:
      text: string
      symbol: "Symbol?"
      is_definition: { type: predicate, doc: this name declares its symbol }
  BasicLiteral: { extends: Expr, doc: "A number, rune or string.", properties: { text: string } }
  IntLiteral: { extends: BasicLiteral, doc: An integer literal. }
  FloatLiteral: { extends: BasicLiteral, doc: A floating-point literal. }
  ImaginaryLiteral: { extends: BasicLiteral, doc: An imaginary literal. }
  RuneLiteral: { extends: BasicLiteral, doc: A rune literal. }
  StringLiteral: { extends: BasicLiteral, doc: A raw or interpreted string literal., properties: { value: string } }
  CompositeLiteral:
    extends: Expr
    doc: "`T{…}`, or `{…}` inside another composite literal."
    properties: { type_expr: "child Expr?", entries: child list<LiteralEntry> }
  FuncLiteral: { extends: [Expr, Callable], doc: A function literal. }
  ParenExpr: { extends: Expr, doc: An expression in parentheses., properties: { operand: child Expr } }
  SelectorExpr:
    extends: Expr
    doc: "`operand.member`, where the operand may be a package."
    properties:
      operand: child Expr
      member: child Identifier
      steps: { type: list<FieldSymbol>, doc: embedded fields that lead to the member without being written }
  IndexExpr:
    extends: Expr
    doc: "`a[i]`, or the instantiation of a generic function or type."
    properties: { operand: child Expr, arguments: child list<Expr> }
  SliceExpr:
    extends: Expr
    doc: "`operand[low:high:capacity]`"
    properties: { operand: child Expr, low: "child Expr?", high: "child Expr?", capacity: "child Expr?" }
  TypeAssertExpr: { extends: Expr, doc: "`x.(T)`", properties: { operand: child Expr, type_expr: child Expr } }
  CallExpr:
    extends: Expr
    doc: A call, or a conversion if its callee stands for a type.
    properties:
      callee: child Expr
      arguments: child list<Expr>
      is_spread: { type: predicate, doc: the last argument is followed by `...` }
  StarExpr: { extends: Expr, doc: "`*x`: a dereference or a pointer type.", properties: { operand: child Expr } }
  UnaryExpr:
    extends: Expr
    doc: One of `+`, `-`, `!`, `^`, `&`, `<-` and `~`, with its operand.
    properties: { operator: string, operand: child Expr }
  BinaryExpr:
    extends: Expr
    doc: An operator between two operands.
    properties: { operator: string, left: child Expr, right: child Expr }

  ArrayTypeExpr:
    extends: Expr
    doc: "`[n]T`, or `[...]T`, which has no length."
    properties: { length: "child Expr?", element: child Expr }
  SliceTypeExpr: { extends: Expr, doc: "`[]T`", properties: { element: child Expr } }
  MapTypeExpr: { extends: Expr, doc: "`map[K]V`", properties: { key: child Expr, element: child Expr } }
  ChanTypeExpr:
    extends: Expr
    doc: A channel type as it is written.
    properties: { direction: { type: string, doc: "direction: `send`, `receive` or `both`" }, element: child Expr }
  FuncTypeExpr:
    extends: Expr
    doc: "`func(…) …` as a type."
    properties: { parameters: child list<Parameter>, results: child list<Parameter> }
  StructTypeExpr: { extends: Expr, doc: "`struct{…}`", properties: { fields: child list<FieldSpec> } }
  InterfaceTypeExpr:
    extends: Expr
    doc: "`interface{…}`"
    properties: { methods: child list<MethodSpec>, constraints: child list<Expr> }
  UnionTypeExpr: { extends: Expr, doc: "`A | B` in a constraint.", properties: { terms: child list<Expr> } }
