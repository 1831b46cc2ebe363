include: prefix.dbscheme
imports: { Archive: toy.Archives }
classes:
  Element:
    pragmas: qltest.skip
    properties:
      is_unknown: { type: predicate, pragmas: ts.skip }
  Missing:
    extends: Element
    use_for_null: true
  Module:
    extends: Element
    doc: |
      A unit of compilation.

        It has a name.
    properties:
      name: string
      imports: { type: set<Module>, doc: "other {modules} that this one needs" }
      archive: { type: Archive?, table_name: module_origins, ql_name: origin }
  Expr:
    extends: Element
    group: expr
    pragmas: ql.hideable
    properties:
      type: { type: string?, desc: "Absent if \"inference\" failed." }
  Annotated:
    extends: Element
    doc_name: annotated element
    pragmas: ql.internal
    properties:
      notes: child list<Expr?>
  CallExpr:
    extends: [Expr, Annotated]
    properties:
      callee: child Expr
      args: child list<Expr>
      else: child Expr?
      is_async: predicate
      target: { type: Module?, synth: true, pragmas: [ql.internal, qltest.skip] }
  Literal:
    extends: Expr
    pragmas: qltest.collapse_hierarchy
  NumberLiteral:
    extends: Literal
    properties: { value: float, is_exact: boolean, constructor: "int?" }
  TextLiteral:
    extends: Literal
  MethodCall:
    extends: Expr
    synth: { from_class: CallExpr }
    test_with: CallExpr
  Slot:
    extends: Element
    synth: { on_arguments: { call: CallExpr, index: int } }
    properties: { size: int }
