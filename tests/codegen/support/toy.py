"""The schema of toy.yml, in CodeQL's dialect."""

from misc.codegen.lib.schemadefs import *

include("prefix.dbscheme")
Archive = imported("Archive", "toy.Archives")

@qltest.skip
class Element:
    is_unknown: predicate | cpp.skip

@use_for_null
class Missing(Element):
    pass

class Module(Element):
    """
    A unit of compilation.

      It has a name.
    """
    name: string  # A comment.
    imports: set["Module"] | doc("other {modules} "
        'that this one needs')
    archive: optional[Archive] | ql.db_table_name("module_origins") | ql.name("origin")

@group("expr")
@ql.hideable
class Expr(Element):
    type: optional[string] | desc("Absent if \"inference\" f\x61iled.")

@ql.internal
@ql.default_doc_name("annotated element")
class Annotated(Element):
    notes: list[optional[Expr]] | child

class CallExpr(Expr):
    callee: Expr
    obsolete: int
    args: (list[Expr] | child)
    else_: optional["Expr"] | child
    is_async: predicate
    is_async: predicate

@annotate(CallExpr, add_bases=(Annotated,))
class _:
    callee: _ | child
    obsolete: drop
    target: optional[Module] | synth | ql.internal | qltest.skip

@qltest.collapse_hierarchy
class Literal(Expr): ...

class NumberLiteral(Literal):
    value: float
    is_exact: boolean
    constructor: optional[int]

class TextLiteral(Literal):
    pass

@synth.from_class(CallExpr)
@qltest.test_with("CallExpr")
class MethodCall(Expr):
    pass

@synth.on_arguments(call=CallExpr, index=int)
class Slot(Element):
    size: int
