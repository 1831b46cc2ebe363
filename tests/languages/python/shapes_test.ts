import { assertEquals } from "@std/assert";
import { unusedNodeTypes } from "../../support/extracted_sources.ts";
import { treesOf } from "./trees.ts";

const str = (value: string) => `StringLiteral(value=${JSON.stringify(value)})`;
const tuple = (elements: string) => `Sequence(elements=[${elements}] kind="tuple")`;
const param = (name: string, kind: string, rest = "") => `Parameter(${rest}kind="${kind}" variable=${name})`;
const matching = (pattern: string) => `match s:\n  case ${pattern}: pass`;
const matched = (pattern: string) => `Match(cases=[MatchCase(pattern=${pattern} statements=[Pass()])] subject=s)`;
const capture = (name: string) => `CapturePattern(target=${name})`;

/** Each source, and its tree with the fields in alphabetical order. */
const SHAPES = Object.entries({
  "a = b = 1.5  # note": "Assign(targets=[a b] value=1.5)",
  "a, *b = \\\n  c, d": `Assign(targets=[${tuple('a Starred(operator="*" value=b)')}] value=${tuple("c d")})`,
  "[a, (b), (c,)] = ...": `Assign(targets=[Sequence(elements=[a b ${tuple("c")}] kind="list")] value=...)`,
  "a: list[int] | b[c].d":
    'Assign(annotation=Binary(left=Subscript(key=int object=list) operator="|" right=Attribute(name="d" object=Subscript(key=c object=b))) targets=[a])',
  "a: b[c].d": 'Assign(annotation=Attribute(name="d" object=Subscript(key=c object=b)) targets=[a])',
  "a //= True": 'AugmentedAssign(operator="//" target=a value=True)',
  "type(a).b = None":
    'Assign(targets=[Attribute(name="b" object=Call(arguments=[Argument(value=a)] callee=type))] value=None)',
  "del a, b[:1, ::2]": `Delete(targets=[a Subscript(key=${tuple("Slice(upper=1) Slice(step=2)")} object=b)])`,
  "f(a, *b, c=False, **d)":
    'Call(arguments=[Argument(value=a) Argument(value=Starred(operator="*" value=b)) Argument(keyword="c" value=False) Argument(value=Starred(operator="**" value=d))] callee=f)',
  "[1, *a.b(), (*c)]":
    'Sequence(elements=[1 Starred(operator="*" value=Call(callee=Attribute(name="b" object=a))) Starred(operator="*" value=c)] kind="list")',
  "{(*(a))}": 'Sequence(elements=[Starred(operator="*" value=a)] kind="set")',
  "{a: b, **c}, {d}, ()": tuple(
    'Dict(items=[DictItem(key=a value=b) DictItem(value=c)]) Sequence(elements=[d] kind="set") Sequence(kind="tuple")',
  ),
  "not -a or b < c not in d":
    'Binary(left=Unary(operand=Unary(operand=a operator="-") operator="not") operator="or" right=Compare(operands=[b c d] operators=["<" "not in"]))',
  "(a := b + c if d else e)":
    'Assign(target=a value=Conditional(condition=d whenFalse=e whenTrue=Binary(left=b operator="+" right=c)))',
  "f(a async for a in b if c if d)":
    'Call(arguments=[Argument(value=Comprehension(clauses=[ForClause(conditions=[c d] isAsync iterable=b target=a)] element=a kind="generator"))] callee=f)',
  "{a: b for a in c for b in a}":
    'Comprehension(clauses=[ForClause(iterable=c target=a) ForClause(iterable=a target=b)] element=b key=a kind="dictionary")',
  "[a for a in b], {a for a in b}": tuple(
    ["list", "set"].map((kind) => `Comprehension(clauses=[ForClause(iterable=b target=a)] element=a kind="${kind}")`)
      .join(" "),
  ),
  "'a\\n\\x41\\101\\u00e9\\q' r'\\n'": str("a\nAAé\\q\\n"),
  "b'\\u0041'": 'StringLiteral(isBytes value="\\\\u0041")',
  "f'{{{a!r:>{b}}' 'c'": `FormatString(parts=[${str("{")} Interpolation(conversion="r" format=FormatString(parts=[${
    str(">")
  } Interpolation(value=b)]) value=a) ${str("c")}])`,
  "t'{a}'": "FormatString(isTemplate parts=[Interpolation(value=a)])",
  "lambda a=1: (yield from await a)": `Lambda(parameters=[${
    param("a", "plain", "defaultValue=1 ")
  }] value=Yield(isFrom value=Await(value=a)))`,
  "@d\nasync def f(a, /, b: B, *, c: C = 1, **e) -> R: return":
    `FunctionDef(decorators=[d] isAsync name="f" parameters=[${param("a", "positional-only")} ${
      param("b", "plain", "annotation=B ")
    } ${param("c", "keyword-only", "annotation=C defaultValue=1 ")} ${
      param("e", "**")
    }] returnAnnotation=R statements=[Return()] variable=f)`,
  "def f(*a: A, b): global g; nonlocal n": `FunctionDef(name="f" parameters=[${param("a", "*", "annotation=A ")} ${
    param("b", "keyword-only")
  }] statements=[Scope(keyword="global" names=[g]) Scope(keyword="nonlocal" names=[n])] variable=f)`,
  "class C[T: B, *U](D, meta=M): pass":
    'ClassDef(arguments=[Argument(value=D) Argument(keyword="meta" value=M)] name="C" statements=[Pass()] typeParameters=[TypeParameter(bound=B kind="plain" variable=T) TypeParameter(kind="*" variable=U)] variable=C)',
  "type A[T] = T": 'TypeAlias(typeParameters=[TypeParameter(kind="plain" variable=T)] value=T variable=A)',
  "if a: b\nelif c: d\nelse: e":
    "If(branches=[Branch(condition=a statements=[b]) Branch(condition=c statements=[d])] elseStatements=[e])",
  "while a: break\nelse: b": "While(condition=a elseStatements=[b] statements=[Break()])",
  "async for a in b, c: continue": `For(isAsync iterable=${tuple("b c")} statements=[Continue()] target=a)`,
  "try: raise a from b\nexcept c or d as e: f\nexcept: g\nelse: h\nfinally: assert i, j":
    'Try(elseStatements=[h] finallyStatements=[Assert(condition=i message=j)] handlers=[Handler(caught=Binary(left=c operator="or" right=d) statements=[f] target=e) Handler(statements=[g])] statements=[Raise(cause=b exception=a)])',
  "try: a\nexcept* b: c": "Try(handlers=[Handler(caught=b isGroup statements=[c])] statements=[a])",
  "with a as (b, c), d: e": `With(items=[WithItem(manager=a target=${
    tuple("b c")
  }) WithItem(manager=d)] statements=[e])`,
  "with (a as b): c": "With(items=[WithItem(manager=a target=b)] statements=[c])",
  "import a.b, c as d":
    'Import(names=[ImportedModule(bound=a imported=a.b name="a.b" target=a) ImportedModule(bound=c imported=c name="c" target=d)])',
  "from __future__ import a":
    'ImportFrom(imported=__future__ moduleName="__future__" names=[ImportedName(name="a" target=a)])',
  "from ..a import *": 'ImportFrom(isWildcard moduleName="..a")',
  "print >>a, b": "Print(destination=a values=[b])",
  "exec 'a' in b": `Exec(code=${str("a")} namespaces=[b])`,
  [matching("-1 | 1 - 2j | a.b")]: matched(
    'OrPattern(alternatives=[ValuePattern(value=Unary(operand=1 operator="-")) ValuePattern(value=Binary(left=1 operator="-" right=2j)) ValuePattern(value=Attribute(name="b" object=a))])',
  ),
  [matching("[(a), *b] as c, _")]: matched(
    `SequencePattern(elements=[CapturePattern(pattern=SequencePattern(elements=[${
      capture("a")
    } StarPattern(target=b)]) target=c) CapturePattern()])`,
  ),
  [matching("{1: a, **b}")]: matched(
    `MappingPattern(keys=[ValuePattern(value=1)] rest=StarPattern(target=b) values=[${capture("a")}])`,
  ),
  [matching("C(a, b=c)")]: matched(
    `ClassPattern(arguments=[${capture("a")} KeywordPattern(name="b" pattern=${capture("c")})] className=C)`,
  ),
  "match a, b:\n  case _ if c: d": `Match(cases=[MatchCase(guard=c pattern=CapturePattern() statements=[d])] subject=${
    tuple("a b")
  })`,
});

Deno.test("each construct becomes its own class, with each part in its place", async () => {
  const trees = await treesOf(SHAPES.map(([source]) => source));
  assertEquals(SHAPES.flatMap(([source, tree], i) => trees[i] === tree ? [] : [`${source}\n${trees[i]}\n${tree}`]), []);
});

Deno.test("those constructs hold every type of node that the grammar has", async () => {
  assertEquals(await unusedNodeTypes("python", SHAPES.map(([source]) => `${source}\n`)), []);
});
