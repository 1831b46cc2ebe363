/** What CodeQL's library calls a statement or an expression: its primary class and its `toString`. */
import type { CodeNode, CodeTree } from "../../support/code_tree.ts";

const binary = (name: string, operator: string) => [name, `... ${operator} ...`] as const;

/** By kind. Where there is no text, the node has a name. */
const FIXED: Readonly<Record<string, readonly [name: string, text?: string]>> = {
  block: ["BlockStmt", "{ ... }"],
  ifstmt: ["IfStmt", "if (...)"],
  enhancedforstmt: ["EnhancedForStmt", "for (... : ...)"],
  whilestmt: ["WhileStmt", "while (...)"],
  dostmt: ["DoStmt", "do ... while (...)"],
  trystmt: ["TryStmt", "try ..."],
  catchclause: ["CatchClause", "catch (...)"],
  returnstmt: ["ReturnStmt", "return ..."],
  throwstmt: ["ThrowStmt", "throw ..."],
  breakstmt: ["BreakStmt", "break"],
  continuestmt: ["ContinueStmt", "continue"],
  exprstmt: ["ExprStmt", "<Expr>;"],
  labeledstmt: ["LabeledStmt", "<Label>: ..."],
  localvariabledeclstmt: ["LocalVariableDeclStmt", "var ...;"],
  localtypedeclstmt: ["LocalTypeDeclStmt", "class ..."],
  constructorinvocationstmt: ["ThisConstructorInvocationStmt", "this(...)"],
  superconstructorinvocationstmt: ["SuperConstructorInvocationStmt", "super(...)"],
  whenbranch: ["WhenBranch", "... -> ..."],
  errorstmt: ["ErrorStmt", "<error stmt>"],
  arrayaccess: ["ArrayAccess", "...[...]"],
  arrayinit: ["ArrayInit", "{...}"],
  assignexpr: ["AssignExpr", "...=..."],
  assignaddexpr: ["AssignAddExpr", "...+=..."],
  assignsubexpr: ["AssignSubExpr", "...-=..."],
  assignmulexpr: ["AssignMulExpr", "...*=..."],
  assigndivexpr: ["AssignDivExpr", ".../=..."],
  assignremexpr: ["AssignRemExpr", "...%=..."],
  booleanliteral: ["BooleanLiteral"],
  integerliteral: ["IntegerLiteral"],
  longliteral: ["LongLiteral"],
  floatingpointliteral: ["FloatLiteral"],
  doubleliteral: ["DoubleLiteral"],
  characterliteral: ["CharacterLiteral"],
  stringliteral: ["StringLiteral"],
  nullliteral: ["NullLiteral", "null"],
  mulexpr: binary("MulExpr", "*"),
  divexpr: binary("DivExpr", "/"),
  remexpr: binary("RemExpr", "%"),
  addexpr: binary("AddExpr", "+"),
  subexpr: binary("SubExpr", "-"),
  lshiftexpr: binary("LeftShiftExpr", "<<"),
  rshiftexpr: binary("RightShiftExpr", ">>"),
  urshiftexpr: binary("UnsignedRightShiftExpr", ">>>"),
  andbitexpr: binary("AndBitwiseExpr", "&"),
  orbitexpr: binary("OrBitwiseExpr", "|"),
  xorbitexpr: binary("XorBitwiseExpr", "^"),
  andlogicalexpr: binary("AndLogicalExpr", "&&"),
  orlogicalexpr: binary("OrLogicalExpr", "||"),
  ltexpr: binary("LTExpr", "<"),
  gtexpr: binary("GTExpr", ">"),
  leexpr: binary("LEExpr", "<="),
  geexpr: binary("GEExpr", ">="),
  eqexpr: binary("EQExpr", "=="),
  neexpr: binary("NEExpr", "!="),
  valueeqexpr: binary("ValueEQExpr", "(value equals)"),
  valueneexpr: binary("ValueNEExpr", "(value not-equals)"),
  safecastexpr: binary("SafeCastExpr", "as?"),
  notinstanceofexpr: binary("NotInstanceOfExpr", "!is"),
  minusexpr: ["MinusExpr", "-..."],
  plusexpr: ["PlusExpr", "+..."],
  bitnotexpr: ["BitNotExpr", "~..."],
  lognotexpr: ["LogNotExpr", "!..."],
  notnullexpr: ["NotNullExpr", "...!!"],
  castexpr: ["CastExpr", "(...)..."],
  implicitcastexpr: ["ImplicitCastExpr", "<implicit cast>"],
  implicitnotnullexpr: ["ImplicitNotNullExpr", "<implicit not null>"],
  implicitcoerciontounitexpr: ["ImplicitCoercionToUnitExpr", "<implicit coercion to unit>"],
  instanceofexpr: ["InstanceOfExpr", "...instanceof..."],
  localvariabledeclexpr: ["LocalVariableDeclExpr"],
  lambdaexpr: ["LambdaExpr", "...->..."],
  memberref: ["MemberRefExpr", "...::..."],
  propertyref: ["PropertyRefExpr", "...::..."],
  wildcardtypeaccess: ["WildcardTypeAccess", "? ..."],
  whenexpr: ["WhenExpr", "when ..."],
  getclassexpr: ["ClassExpr", "::class"],
  stmtexpr: ["StmtExpr", "<Stmt>"],
  stringtemplateexpr: ["StringTemplateExpr", '"..."'],
  errorexpr: ["ErrorExpr", "<error expr>"],
};

const COMPOSED_CLASSES = [
  "ArrayCreationExpr",
  "ClassInstanceExpr",
  "ExtensionReceiverAccess",
  "KtInitializerAssignExpr",
  "MethodCall",
  "SuperAccess",
  "ThisAccess",
  "TypeAccess",
  "TypeLiteral",
  "VarAccess",
];

/** The primary classes of statements and expressions. */
export const CODE_CLASSES: ReadonlySet<string> = new Set([
  ...Object.values(FIXED).map(([name]) => name),
  ...COMPOSED_CLASSES,
]);

/** A node as a QL test prints it. */
export interface Description {
  readonly primaryClass: string;
  readonly text: string;
}

/** Gives nothing for annotations, which are not code. */
export function describer(tree: CodeTree): (node: CodeNode) => Description | undefined {
  const initializers = tree.pairs("SELECT id, TRUE AS marked FROM ktInitializerAssignment");
  const receivers = tree.pairs(
    `SELECT p.id, min(pos) FROM params AS p
     JOIN ktExtensionFunctions AS e ON e.id = parentid AND e.typeid = p.typeid GROUP BY parentid`,
  );
  const qualifier = (node: CodeNode, index: number) => {
    const child = node.children.find((each) => each.index === index);
    return child ? `${describe(child)?.text}.` : "";
  };
  const describe = (node: CodeNode): Description | undefined => {
    const { kind, name, type } = node;
    const as = (primaryClass: string, text: string) => ({ primaryClass, text });
    if (initializers.has(node.id)) return as("KtInitializerAssignExpr", "...=...");
    switch (kind) {
      case "arraycreationexpr":
        return as("ArrayCreationExpr", `new ${type}`);
      case "newexpr":
        return as("ClassInstanceExpr", `new ${name}(...)`);
      case "methodaccess":
        return as("MethodCall", `${name}(...)`);
      case "superaccess":
        return as("SuperAccess", `${qualifier(node, 0)}super`);
      case "thisaccess":
        return as("ThisAccess", `${qualifier(node, 0)}this`);
      case "unannotatedtypeaccess":
        return as("TypeAccess", type ?? "");
      case "typeliteral":
        return as("TypeLiteral", `${qualifier(node, 0)}class`);
      case "varaccess":
        if (receivers.has(node.target ?? 0)) return as("ExtensionReceiverAccess", "this");
        return as("VarAccess", qualifier(node, -1) + name);
      default:
        return FIXED[kind] && as(FIXED[kind][0], FIXED[kind][1] ?? name ?? "");
    }
  };
  return describe;
}
