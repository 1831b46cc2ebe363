import { Flag } from "../model/symbols.ts";
import type { JvmMethod } from "../view/members.ts";

/** The values of `compiler_generated.kind`. */
export const enum Generated {
  AdapterClass = 1,
  DataClassMember,
  DefaultAccessor,
  StaticInitializer,
  EnumMember,
  DelegatedGetter,
  DelegatedSetter,
  StaticProxy,
  Overload,
  Defaults,
  Forwarder,
  EnumConstructorArgument,
  CallableClass,
}

const BY_ROLE = {
  defaults: Generated.Defaults,
  overload: Generated.Overload,
  proxy: Generated.StaticProxy,
  forwarder: Generated.Forwarder,
} as const;

/** Why kotlinc made this method, if it did. */
export function generatedKindOf({ origin, owner, name }: JvmMethod): Generated | undefined {
  if (origin.role === "synthetic") return name === "<clinit>" ? Generated.StaticInitializer : undefined;
  if (origin.role !== "declared") return BY_ROLE[origin.role];
  const { symbol } = origin;
  const { property, flags } = symbol;
  if (symbol.unit.language !== "kotlin" || name === "<init>" || (property ?? symbol).flags & Flag.Forwarding) return;
  if (flags & Flag.Synthesized && owner.kind === "class") {
    if (owner.classKind === "enum") return Generated.EnumMember;
    if (owner.flags & Flag.Data) return Generated.DataClassMember;
  }
  if (property && property.flags & Flag.Delegated) {
    return property.setter === symbol ? Generated.DelegatedSetter : Generated.DelegatedGetter;
  }
  return flags & Flag.DefaultAccessor ? Generated.DefaultAccessor : undefined;
}
