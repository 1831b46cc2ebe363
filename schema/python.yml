# yaml-language-server: $schema=trapline.schema.json
# Python, close to the shape of CPython's own syntax tree. It is not CodeQL's Python schema.
include: [source.yml]
classes:
  Scope:
    extends: Element
    doc: Something that has variables of its own.

  Module:
    extends: Scope
    doc: A source file, a namespace package, or a module that is imported but is not among the sources.
    properties:
      name: { type: string, doc: dotted name of this module }
      kind: { type: string, desc: "It is `source`, `package` (an `__init__.py`), `namespace` or `external`." }
      file: File?
      submodules: { type: set<Module>, doc: submodules that some import loads through this package }
      statements: child list<Stmt>

  Variable:
    extends: Element
    doc: A name in a scope. Those of a module are its attributes, and built-in names belong to the module `builtins`.
    test_with: Module
    properties:
      name: string
      scope: Scope
      location: { type: Location?, doc: place where this variable is first bound, pragmas: qltest.skip }

  Callable:
    extends: [Scope, Locatable]
    doc: A function or a lambda.
    properties:
      parameters: child list<Parameter>

  # Parts of statements and expressions

  Part:
    extends: Locatable
    doc: A piece of a statement or expression that is neither itself.
    group: part
    pragmas: qltest.collapse_hierarchy

  Parameter:
    extends: Part
    doc: A parameter of a function or lambda.
    properties:
      variable: Variable
      kind: { type: string, desc: "It is `plain`, `positional-only`, `keyword-only`, `*` or `**`." }
      annotation: child Expr?
      default_value: child Expr?

  TypeParameter:
    extends: Part
    doc: A type parameter, such as `T` in `def f[T]()`.
    properties:
      variable: Variable
      kind: { type: string, desc: "It is `plain`, `*` or `**`." }
      bound: child Expr?

  Argument:
    extends: Part
    doc: An argument of a call, or an entry among the bases of a class. `*xs` and `**kw` are starred values.
    properties:
      keyword: string?
      value: child Expr

  DictItem:
    extends: Part
    doc: "`key: value` in a dictionary, or `**value`, which has no key."
    properties: { key: child Expr?, value: child Expr }

  ForClause:
    extends: Part
    doc: A `for` of a comprehension, with the `if`s that follow it.
    properties: { is_async: predicate, target: child Expr, iterable: child Expr, conditions: child list<Expr> }

  Branch:
    extends: Part
    doc: An `if` or `elif`, with its block.
    properties: { condition: child Expr, statements: child list<Stmt> }

  Handler:
    extends: Part
    doc: An `except` or `except*` clause.
    properties: { is_group: predicate, caught: child Expr?, target: child Expr?, statements: child list<Stmt> }

  WithItem:
    extends: Part
    doc: "`manager as target` in a `with` statement."
    properties: { manager: child Expr, target: child Expr? }

  MatchCase:
    extends: Part
    doc: A `case` of a `match` statement.
    properties: { pattern: child Pattern, guard: child Expr?, statements: child list<Stmt> }

  ImportedModule:
    extends: Part
    doc: "`a.b` or `a.b as c` in an `import` statement."
    properties:
      name: { type: string, doc: dotted name as it is written }
      imported: { type: Module, doc: module that the whole name stands for }
      bound: { type: Module, doc: "module that the target is set to, which without `as` is the outermost package" }
      target: Variable

  ImportedName:
    extends: Part
    doc: "`x` or `x as y` in a `from` statement, or one of the names that its `*` stands for."
    properties:
      name: string
      source: { type: Variable?, doc: "variable that is read, if it is in the sources" }
      imported: { type: Module?, doc: "module that the name stands for, if it is one" }
      target: Variable

  # Statements

  Stmt:
    extends: Locatable
    doc: A statement.
    group: stmt
    pragmas: qltest.collapse_hierarchy

  FunctionDef:
    extends: [Stmt, Callable]
    doc: A `def`.
    group: stmt
    properties:
      name: string
      variable: Variable
      is_async: predicate
      decorators: child list<Expr>
      type_parameters: child list<TypeParameter>
      return_annotation: child Expr?
      statements: child list<Stmt>

  ClassDef:
    extends: [Stmt, Scope]
    doc: A `class`.
    group: stmt
    properties:
      name: string
      variable: Variable
      decorators: child list<Expr>
      type_parameters: child list<TypeParameter>
      arguments: {
        type: child list<Argument>,
        doc: "arguments in parentheses, which are bases unless they have a keyword",
      }
      statements: child list<Stmt>

  TypeAliasStmt:
    extends: [Stmt, Scope]
    doc: "`type Name = value`."
    group: stmt
    properties: { variable: Variable, type_parameters: child list<TypeParameter>, value: child Expr }

  ExprStmt:
    extends: Stmt
    doc: An expression whose value is dropped.
    properties: { value: child Expr }

  AssignStmt:
    extends: Stmt
    doc: "`a = b = value`, `a: annotation = value`, or an annotation alone."
    properties: { targets: child list<Expr>, annotation: child Expr?, value: child Expr? }

  AugmentedAssignStmt:
    extends: Stmt
    doc: "`target += value` and the like. The operator is without its `=`."
    properties: { operator: string, target: child Expr, value: child Expr }

  DeleteStmt:
    extends: Stmt
    doc: A `del`.
    properties: { targets: child list<Expr> }

  ReturnStmt:
    extends: Stmt
    doc: A `return`.
    properties: { value: child Expr? }

  RaiseStmt:
    extends: Stmt
    doc: "`raise exception from cause`."
    properties: { exception: child Expr?, cause: child Expr? }

  AssertStmt:
    extends: Stmt
    doc: An `assert`.
    properties: { condition: child Expr, message: child Expr? }

  PassStmt: { extends: Stmt, doc: A `pass`. }
  BreakStmt: { extends: Stmt, doc: A `break`. }
  ContinueStmt: { extends: Stmt, doc: A `continue`. }

  ScopeStmt:
    extends: Stmt
    doc: A `global` or `nonlocal` statement.
    properties: { keyword: string, names: child list<NameExpr> }

  IfStmt:
    extends: Stmt
    doc: An `if`, with its `elif`s and `else`.
    properties: { branches: child list<Branch>, else_statements: child list<Stmt> }

  WhileStmt:
    extends: Stmt
    doc: A `while` loop.
    properties: { condition: child Expr, statements: child list<Stmt>, else_statements: child list<Stmt> }

  ForStmt:
    extends: Stmt
    doc: A `for` loop.
    properties:
      is_async: predicate
      target: child Expr
      iterable: child Expr
      statements: child list<Stmt>
      else_statements: child list<Stmt>

  TryStmt:
    extends: Stmt
    doc: A `try`.
    properties:
      statements: child list<Stmt>
      handlers: child list<Handler>
      else_statements: child list<Stmt>
      finally_statements: child list<Stmt>

  WithStmt:
    extends: Stmt
    doc: A `with`.
    properties: { is_async: predicate, items: child list<WithItem>, statements: child list<Stmt> }

  MatchStmt:
    extends: Stmt
    doc: A `match`.
    properties: { subject: child Expr, cases: child list<MatchCase> }

  ImportStmt:
    extends: Stmt
    doc: An `import`.
    properties: { names: child list<ImportedModule> }

  ImportFromStmt:
    extends: Stmt
    doc: "`from module import names`."
    properties:
      module_name: { type: string, doc: "module's name as it is written, with any leading dots" }
      imported: { type: Module?, doc: "module that is read, unless it is relative and was not found" }
      is_wildcard: predicate
      names: child list<ImportedName>

  PrintStmt:
    extends: Stmt
    doc: Python 2's `print >>destination, values`.
    properties: { destination: child Expr?, values: child list<Expr> }

  ExecStmt:
    extends: Stmt
    doc: Python 2's `exec code in namespaces`.
    properties: { code: child Expr, namespaces: child list<Expr> }

  # Expressions

  Expr:
    extends: Locatable
    doc: An expression, an annotation, or the target of an assignment. Parentheses leave no trace.
    group: expr
    pragmas: qltest.collapse_hierarchy

  NameExpr:
    extends: Expr
    doc: A use of a variable, or an assignment to one.
    properties:
      name: string
      variable: { type: Variable?, doc: "variable that is named, unless nothing is known to bind it" }

  AttributeExpr:
    extends: Expr
    doc: "`object.name`."
    properties:
      object: child Expr
      name: string
      variable: { type: Variable?, doc: "variable that is named, if the object is a module of the sources" }
      submodule: { type: Module?, doc: "module that is named, if the object is a module of the sources" }

  SubscriptExpr:
    extends: Expr
    doc: "`object[key]`. Several keys are a tuple."
    properties: { object: child Expr, key: child Expr }

  SliceExpr:
    extends: Expr
    doc: "`lower:upper:step`, as the key of a subscript."
    properties: { lower: child Expr?, upper: child Expr?, step: child Expr? }

  CallExpr:
    extends: Expr
    doc: A call.
    properties: { callee: child Expr, arguments: child list<Argument> }

  StarredExpr:
    extends: Expr
    doc: "`*value` or `**value`."
    properties: { operator: string, value: child Expr }

  Literal:
    extends: Expr
    doc: A number, `True`, `False`, `None` or `...`.
    properties:
      kind: { type: string, desc: "It is `integer`, `float`, `true`, `false`, `none` or `ellipsis`." }
      text: string

  StringLiteral:
    extends: Expr
    doc: A string, or several that stand side by side.
    properties:
      value: { type: string, doc: "text of this string, with its escapes decoded" }
      is_bytes: predicate

  FormatString:
    extends: Expr
    doc: An f-string or t-string, or the format of an interpolation.
    properties:
      is_template: predicate
      parts: { type: child list<Expr>, doc: "parts, which are string literals and interpolations" }

  Interpolation:
    extends: Expr
    doc: "`{value!conversion:format}` in a format string."
    properties: { value: child Expr, conversion: string?, format: child FormatString? }

  SequenceExpr:
    extends: Expr
    doc: A display of a tuple, list or set.
    properties:
      kind: { type: string, desc: "It is `tuple`, `list` or `set`." }
      elements: child list<Expr>

  DictExpr:
    extends: Expr
    doc: A display of a dictionary.
    properties: { items: child list<DictItem> }

  Comprehension:
    extends: [Expr, Scope]
    doc: A comprehension or a generator expression.
    group: expr
    properties:
      kind: { type: string, desc: "It is `list`, `set`, `dictionary` or `generator`." }
      key: child Expr?
      element: child Expr
      clauses: child list<ForClause>

  LambdaExpr:
    extends: [Expr, Callable]
    doc: A `lambda`.
    group: expr
    properties: { value: child Expr }

  UnaryExpr:
    extends: Expr
    doc: "`not`, `-`, `+` or `~` and an operand."
    properties: { operator: string, operand: child Expr }

  BinaryExpr:
    extends: Expr
    doc: An arithmetic or bitwise operation, `and` or `or`.
    properties: { operator: string, left: child Expr, right: child Expr }

  CompareExpr:
    extends: Expr
    doc: A comparison, or a chain of them such as `a < b <= c`.
    properties: { operators: list<string>, operands: child list<Expr> }

  ConditionalExpr:
    extends: Expr
    doc: "`when_true if condition else when_false`."
    properties: { when_true: child Expr, condition: child Expr, when_false: child Expr }

  AssignExpr:
    extends: Expr
    doc: "`target := value`."
    properties: { target: child NameExpr, value: child Expr }

  AwaitExpr:
    extends: Expr
    doc: An `await`.
    properties: { value: child Expr }

  YieldExpr:
    extends: Expr
    doc: A `yield` or `yield from`.
    properties: { is_from: predicate, value: child Expr? }

  # Patterns

  Pattern:
    extends: Locatable
    doc: A pattern of a `case`.
    group: pattern
    pragmas: qltest.collapse_hierarchy

  ValuePattern:
    extends: Pattern
    doc: A literal or a dotted name that the subject must equal.
    properties: { value: child Expr }

  CapturePattern:
    extends: Pattern
    doc: "`target`, `pattern as target`, or `_`, which has neither."
    properties: { pattern: child Pattern?, target: child NameExpr? }

  StarPattern:
    extends: Pattern
    doc: "`*target` or `**target`, which takes the rest of a sequence or mapping."
    properties: { target: child NameExpr? }

  SequencePattern:
    extends: Pattern
    doc: "`[a, b]` or `(a, b)`."
    properties: { elements: child list<Pattern> }

  MappingPattern:
    extends: Pattern
    doc: "`{key: value, **rest}`."
    properties: { keys: child list<Pattern>, values: child list<Pattern>, rest: child StarPattern? }

  ClassPattern:
    extends: Pattern
    doc: "`Point(0, y=1)`."
    properties: { class_name: child Expr, arguments: child list<Pattern> }

  KeywordPattern:
    extends: Pattern
    doc: "`name=pattern` in a class pattern."
    properties: { name: string, pattern: child Pattern }

  OrPattern:
    extends: Pattern
    doc: "`a | b`."
    properties: { alternatives: child list<Pattern> }
