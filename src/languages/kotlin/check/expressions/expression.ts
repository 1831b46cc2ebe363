/** Checks any expression, by handing it to the rule for its kind. */
import { UNKNOWN } from "../../../jvm/model/types.ts";
import type { Expression } from "../../syntax/ast.ts";
import { neverCompletes } from "../builtins.ts";
import { postpone } from "../calls/resolve.ts";
import { type Checker, type Expectation, Use } from "../checker.ts";
import type { Expr } from "../tree.ts";
import { checkCall, checkCollectionLiteral, checkIndex, checkMember, checkName } from "./access.ts";
import { checkIf, checkTry } from "./branches.ts";
import { checkJump, checkReturn, checkThrow } from "./jumps.ts";
import { adoptLiteralType, checkLiteral, checkString } from "./literals.ts";
import { checkObjectExpression } from "./local_declarations.ts";
import { checkBinary, checkUnary } from "./operators.ts";
import { checkClassLiteral } from "./qualifiers.ts";
import { checkSuper, checkThis } from "./this_and_super.ts";
import { checkTypeOperation } from "./type_operations.ts";
import { checkWhen } from "./when.ts";

/** Below this depth, recursing down a chain is cheaper than collecting its links. */
const CHAIN_DEPTH = 64;

export function checkExpression(checker: Checker, syntax: Expression, expectation: Expectation): Expr {
  if (checker.checkedAhead?.syntax === syntax) return checker.checkedAhead.node;
  if (++checker.depth > CHAIN_DEPTH) checkChainAhead(checker, syntax);
  const node = checker.agenda.settle(checkByKind(checker, syntax, expectation));
  checker.depth--;
  if (neverCompletes(node.type)) checker.flow = checker.flow.dead();
  if (expectation === Use.Argument) return node;
  return adoptLiteralType(checker, node, typeof expectation === "object" ? expectation : UNKNOWN);
}

/** The operand that is checked before anything else in a link of a chain. */
function leftOperand(syntax: Expression): Expression | undefined {
  switch (syntax.kind) {
    case "Binary":
      return syntax.left;
    case "Call":
      return syntax.callee.kind === "Member" ? syntax.callee.receiver : syntax.callee;
    case "Member":
    case "Index":
      return syntax.receiver;
    case "TypeOperation":
      return syntax.operand;
    case "Unary":
      return syntax.postfix ? syntax.operand : undefined;
    default:
      return undefined;
  }
}

/** Checks a long chain from its left end outwards, so that its length costs no stack. */
function checkChainAhead(checker: Checker, syntax: Expression): void {
  const links: Expression[] = [];
  for (let link = leftOperand(syntax); link; link = leftOperand(link)) {
    if (link === checker.checkedAhead?.syntax) return;
    links.push(link);
  }
  // The names at the left end may be a package or a class rather than a value.
  const names = links.length - 1 - links.findLastIndex(({ kind }) => kind !== "Member" && kind !== "Name");
  for (let i = links.length - 1 - Math.min(names, CHAIN_DEPTH); i >= 0; i--) {
    checker.checkedAhead = { syntax: links[i], node: checkExpression(checker, links[i], Use.Value) };
  }
}

function checkByKind(checker: Checker, syntax: Expression, expectation: Expectation): Expr {
  switch (syntax.kind) {
    case "Name":
      return checkName(checker, syntax, expectation);
    case "Call":
      return checkCall(checker, syntax, expectation);
    case "Member":
      return checkMember(checker, syntax, expectation);
    case "Literal":
      return checkLiteral(checker, syntax);
    case "String":
      return checkString(checker, syntax);
    case "Binary":
      return checkBinary(checker, syntax, expectation);
    case "Unary":
      return checkUnary(checker, syntax, expectation);
    case "Parenthesized":
      return checkExpression(checker, syntax.inner, expectation);
    case "This":
      return checkThis(checker, syntax);
    case "Super":
      return checkSuper(checker, syntax, undefined);
    case "Index":
      return checkIndex(checker, syntax, expectation);
    case "TypeOperation":
      return checkTypeOperation(checker, syntax);
    case "CallableReference":
      return syntax.name === "class"
        ? checkClassLiteral(checker, syntax)
        : checkFunctionValue(checker, syntax, expectation);
    case "Lambda":
    case "AnonymousFunction":
      return checkFunctionValue(checker, syntax, expectation);
    case "Object":
      return checkObjectExpression(checker, syntax);
    case "CollectionLiteral":
      return checkCollectionLiteral(checker, syntax, expectation);
    case "If":
      return checkIf(checker, syntax, expectation);
    case "When":
      return checkWhen(checker, syntax, expectation);
    case "Try":
      return checkTry(checker, syntax, expectation);
    case "Return":
      return checkReturn(checker, syntax);
    case "Jump":
      return checkJump(checker, syntax);
    case "Throw":
      return checkThrow(checker, syntax);
    case "Error": {
      const { start, end } = syntax;
      return {
        kind: "Unresolved",
        start,
        end,
        type: UNKNOWN,
        name: "",
        receiver: undefined,
        reason: "syntax",
        owner: undefined,
      };
    }
  }
}

/** A lambda or a reference that is not itself an argument. Inside one, a variable stands for the type it will be asked for. */
function checkFunctionValue(checker: Checker, syntax: Expression, expectation: Expectation): Expr {
  const { agenda } = checker, pending = postpone(checker, syntax)!, { mark } = agenda;
  if (expectation === Use.Argument) {
    const variable = agenda.newVariable();
    variable.standsForFunction = true;
    pending.node.type = pending.expected = variable.type;
  } else if (typeof expectation === "object") pending.expected = expectation;
  agenda.add(pending);
  if (expectation !== Use.Argument) agenda.complete(mark);
  return pending.node;
}
