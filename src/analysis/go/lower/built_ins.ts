import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import { pointeeOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import type { Invocation } from "./calls.ts";
import { sliceOf, storeAt } from "./collections.ts";
import { isAggregate, zeroOf } from "./places.ts";

/** The result of one of Go's own functions. */
export function builtInCall(body: Body, name: string, { call, args, sources }: Invocation): Value {
  const { code } = body;
  const [first = NO_VALUE, second = NO_VALUE] = args;
  const elementsOf = (slice: Value) => code.load(slice, ELEMENT, call.id);
  switch (name) {
    case "append":
      return sliceOf(body, [elementsOf(first), ...call.isSpread ? [elementsOf(second)] : args.slice(1)], call.id);
    case "new": {
      const type = pointeeOf(typeOf(call));
      return isAggregate(type) ? zeroOf(body, type, call.id) : code.unknown(call.id);
    }
    case "make":
      return code.unknown(call.id);
    case "min":
    case "max":
      return code.merge(args, call.id);
    case "copy":
      code.add(first, ELEMENT, elementsOf(second), call.id);
      break;
    case "delete":
      if (body.project.declarations.textOf(sources[1]) === undefined) break;
      storeAt(body, first, typeOf(sources[0]), sources[1], NO_VALUE, call.id);
      break;
    case "clear":
      code.clear(first, call.id);
      break;
    case "panic":
      code.throw(NO_VALUE, call.id);
  }
  return NO_VALUE;
}
