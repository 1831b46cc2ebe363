/** Functions of Kotlin's library whose control flow matters, which models cannot express. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import { contentOf, type LibraryCall } from "../../flow/models/apply.ts";
import type { Callable } from "../database/members.ts";
import type { Body } from "./body.ts";

const COLLECTION = /^kotlin\.(collections\.(Collections|Arrays)|sequences\.Sequences)Kt$/;

/** The call's result; undefined, with no code written, if the callee is none of them. */
export function lowerIntrinsic(body: Body, { name, owner }: Callable, call: LibraryCall): Value | undefined {
  const { code, types } = body;
  const { args, site } = call;
  const facade = types.nameOf(owner);
  if (facade === "kotlin.ResultKt" && name === "runCatching") return runCatching(body, call);
  if (args.length !== 2) return undefined;
  if (facade === "kotlin.PreconditionsKt" && (name === "require" || name === "check")) {
    const [holds, fails] = [code.label(), code.label()];
    code.branch(args[0], holds, fails);
    code.place(fails);
    code.throw(code.derive([call.callBack(1, [])], site, name), site);
    code.place(holds);
    return NO_VALUE;
  }
  if (facade === "kotlin.StandardKt" && /^take(If|Unless)$/.test(name)) {
    return accepted(body, call, args[0], name === "takeIf");
  }
  if (!COLLECTION.test(facade) || !/^(filter(Not)?|find(Last)?|(first|last|single)(OrNull)?)$/.test(name)) {
    return undefined;
  }
  const kept = code.temporary();
  code.write(kept, NO_VALUE, site);
  code.repeat(() => {
    const element = accepted(body, call, code.load(args[0], ELEMENT, site), name !== "filterNot");
    code.write(kept, code.merge([code.read(kept, site), element], site), site);
  });
  if (!name.startsWith("filter")) return code.read(kept, site);
  const result = code.unknown(site);
  code.add(result, ELEMENT, code.read(kept, site), site);
  return result;
}

/** The candidate if the predicate gives this verdict, and otherwise nothing. So the predicate can be a guard. */
function accepted({ code }: Body, call: LibraryCall, candidate: Value, verdict: boolean): Value {
  const [result, kept, after] = [code.temporary(), code.label(), code.label()];
  code.write(result, NO_VALUE, call.site);
  code.branch(call.callBack(1, [candidate]), verdict ? kept : after, verdict ? after : kept);
  code.place(kept);
  code.write(result, candidate, call.site);
  code.place(after);
  return code.read(result, call.site);
}

function runCatching({ code }: Body, call: LibraryCall): Value {
  const { args, site } = call;
  const result = code.unknown(site);
  const failure = contentOf(code.program, { kind: "Field", name: "kotlin.Result.exception" })!;
  code.attempt({
    body: () => code.add(result, ELEMENT, call.callBack(args.length - 1, args.slice(0, -1)), site),
    catches: [(exception) => code.add(result, failure, exception, site)],
    catchesAll: true,
  });
  return result;
}
