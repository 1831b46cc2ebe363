import type { Id } from "../generated/tags.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME } from "../model/symbols.ts";
import { ERROR, VOID } from "../view/java_types.ts";
import { syntheticMethod } from "../view/members.ts";
import type { Entities } from "./entities.ts";
import { emitMethodSignature } from "./members.ts";

/** A method of which only the owner, name and arity are known. Its types are the error type, not guesses. */
export function unconfirmedCallable(e: Entities, owner: ClassSymbol, name: string, arity: number): Id<"callable"> {
  const parameters = Array.from({ length: arity }, () => ({ type: ERROR }));
  const method = syntheticMethod(owner, name, parameters, name === CONSTRUCTOR_NAME ? VOID : ERROR, ["notloaded"]);
  const label = e.key(method);
  if (e.trap.firstVisit(label)) emitMethodSignature(e, method, e.classFile(owner));
  return label;
}
