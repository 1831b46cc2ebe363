import type { Inspection } from "../check/inspection.ts";
import type { JavaProgram } from "./program.ts";

/** Parents lead to a root, and the rows that name a node's enclosing callable and statement agree with its parents. */
export function checkEnclosure({ types, violations, describe }: Inspection, program: JavaProgram): void {
  const isStmt = types.test("@stmt");
  const isDeclaration = types.test("@classorinterface", "@callable");
  const callableAbove = program.nearest(types.test("@callable"), isDeclaration);
  const statementAbove = program.nearest(isStmt, isDeclaration);
  const bodyOf = program.lookUp("stmts", "id", "bodydecl");
  const statedCallable = program.lookUp("callableEnclosingExpr", "id", "callable_id");
  const statedStatement = program.lookUp("statementEnclosingExpr", "id", "statement_id");
  // CodeQL's own extractors leave these without an enclosing statement.
  const mayLackStatement = types.test("@typeaccess", "@annotation", "@varaccess", "@arraycreationexpr");
  const mayLackCallable = types.test("@typeaccess", "@annotation");
  const isVariableDeclaration = types.test("@localvariabledeclstmt");

  const compare = (what: string, node: number, stated: number, actual: number) => {
    if (stated === actual) return;
    violations.add(`${stated === 0 ? "no" : "wrong"} enclosing ${what}`, types.nameOf(node)!, () => {
      const where = `${describe(node)} is in ${actual === 0 ? `no ${what}` : describe(actual)}`;
      return stated === 0 ? where : `${where}\n  but names ${describe(stated)}`;
    });
  };

  for (const node of program.nodes) {
    if (!program.isRooted(node)) {
      violations.add("cycle of parents", types.nameOf(node)!, () => describe(node));
    } else if (isStmt(node)) {
      compare("callable", node, bodyOf[node], callableAbove[node]);
    } else if (statementAbove[node] !== 0) {
      const [callable, statement] = [statedCallable[node], statedStatement[node]];
      if (callable !== 0 || !mayLackCallable(node)) compare("callable", node, callable, callableAbove[node]);
      // A declaration that was lowered from an expression may keep the statement of that expression.
      const isExcused = statement === 0
        ? mayLackStatement(node)
        : isVariableDeclaration(statementAbove[node]) && program.contains(statement, node);
      if (!isExcused) compare("statement", node, statement, statementAbove[node]);
    }
  }
}
