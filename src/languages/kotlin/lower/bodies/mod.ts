/** Bodies, from the checked tree to CodeQL's statements and expressions. */
export { type Body, lowerBody } from "./body.ts";
export { lowerConstructorDelegation } from "./calls/constructors.ts";
export { lowerDelegateAccessor, lowerDelegateValue } from "./delegates.ts";
export { lowerExpr } from "./expressions.ts";
export { lowerFunctionBody, lowerStatement, lowerStatements } from "./statements.ts";
