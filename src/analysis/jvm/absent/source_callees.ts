/** The project's own functions that an unbound call may mean, as when its receiver comes from an absent library. */
import type { CodeBase } from "../database/code_base.ts";
import type { Callable } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import { isDistinctive, isSeldomUnknown } from "./evidence.ts";
import type { UnknownCall } from "./guessed_models.ts";
import { isImported } from "./guessed_types.ts";

/** With more, the name says too little. */
const MAX_CANDIDATES = 4;

/** Finds them by name. */
export class SourceCallees {
  #byName: ReadonlyMap<string, readonly Callable[]> | undefined;

  constructor(private readonly base: CodeBase) {}

  named(name: string): readonly Callable[] {
    const { members, locations } = this.base;
    this.#byName ??= Map.groupBy(
      members.callables.entries().filter(([owner]) => locations.isInSource(owner) && !members.declaredAt.has(owner))
        .flatMap(([, callables]) => callables).filter(({ isConstructor }) => !isConstructor),
      ({ name }) => name.replace(/\$(?!default$).*/, ""),
    );
    return this.#byName.get(name) ?? [];
  }

  /** Members of the receivers' classes, or else top-level functions in sight, or else members of a rare name. */
  of(call: UnknownCall, node: Node): readonly Callable[] {
    const { syntax, types, members } = this.base;
    const { name, owner, hasReceiver, arity } = call;
    const fitting = this.named(name).filter(({ id, parameters }) =>
      parameters.length >= arity + Number(members.extensions.has(id))
    );
    const receivers = hasReceiver ? [owner] : call.implicitReceivers.map(({ type }) => type);
    const ownPackage = types.classOf(members.callable(syntax.holderOf(node))?.owner ?? 0)?.packageName;
    const isInSight = ({ id, owner }: Callable) => {
      const { packageName = "", nestedName = "" } = types.classOf(owner) ?? {};
      return nestedName.endsWith("Kt") && members.has(id, "static") && (!hasReceiver || members.extensions.has(id)) &&
        (packageName === ownPackage || isImported(packageName, name, call.imports));
    };
    const isPlain = ({ id }: Callable) => !members.extensions.has(id) && !members.has(id, "static");
    const groups = [
      fitting.filter((callee) =>
        isPlain(callee) && receivers.some((each) => types.ancestorsOf(each?.type ?? 0).has(callee.owner))
      ),
      fitting.filter(isInSight),
      hasReceiver && !owner && isDistinctive(name) ? fitting.filter(isPlain) : [],
    ];
    const found = groups.find((group) => group.length > 0) ?? [];
    const fewest = Math.min(...found.map(({ parameters }) => parameters.length));
    const shortest = found.filter(({ parameters }) => parameters.length === fewest);
    const likely = shortest.filter((callee) => this.#suitsArguments(callee, node));
    const closest = likely.length > 0 ? likely : shortest;
    return closest.length <= MAX_CANDIDATES ? closest : [];
  }

  /** Tells overloads apart as far as the arguments' types allow. */
  #suitsArguments(callee: Callable, call: Node): boolean {
    const { syntax, types, members } = this.base;
    return syntax.children(call).every((argument, index) => {
      const wanted = members.typeOfParameter(callee, index + Number(members.extensions.has(callee.id)));
      const ancestors = types.ancestorsOf(syntax.type[argument]);
      if (ancestors.size === 0) return !isSeldomUnknown(types.nameOf(wanted));
      return types.declarationOf(wanted) === 0 || ancestors.has(types.declarationOf(wanted));
    });
  }
}
