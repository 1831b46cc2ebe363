/** The members that the compiler gives a data class, a data object or a value class. */
import { ancestors } from "../../jvm/model/hierarchy.ts";
import { sameSignature } from "../../jvm/model/overrides.ts";
import { plainFunction, plainParameter } from "../../jvm/model/plain_symbols.ts";
import { ownType } from "../../jvm/model/substitution.ts";
import { type Declaration, Flag, type FunctionSymbol, ParameterFlag } from "../../jvm/model/symbols.ts";
import { NONE } from "../../jvm/model/types.ts";
import type { SourceClass } from "./source_class.ts";
import { SourceProperty } from "./source_property.ts";

export function dataMembers(owner: SourceClass, written: readonly Declaration[]): FunctionSymbol[] {
  const hasComponents = owner.flags & Flag.Data && owner.classKind === "class";
  return [...hasComponents ? componentsAndCopy(owner, written) : NONE, ...identityMembers(owner, written)];
}

function componentsAndCopy(owner: SourceClass, written: readonly Declaration[]): FunctionSymbol[] {
  const properties = written.filter((member) => member instanceof SourceProperty).filter((p) => p.parameter);
  const components = properties.map(({ type, visibility, span }, i) =>
    plainFunction(owner, `component${i + 1}`, type, { flags: Flag.Synthesized | Flag.Operator, visibility, span })
  );
  const parameters = properties.map(({ name, type, span }) =>
    plainParameter(name, type, { flags: ParameterFlag.HasDefault, span })
  );
  const isConsistent = owner.annotations.some(({ symbol }) => symbol.id === "kotlin/ConsistentCopyVisibility");
  const visibility = isConsistent && owner.primaryConstructor?.visibility || "public";
  return [
    ...components,
    plainFunction(owner, "copy", ownType(owner), { flags: Flag.Synthesized, parameters, visibility }),
  ];
}

/** `toString`, `hashCode` and `equals`, except where the class writes its own or inherits a final one. */
function identityMembers(owner: SourceClass, written: readonly Declaration[]): FunctionSymbol[] {
  const any = owner.unit.symbols.classNamed("kotlin/Any");
  return ["toString", "hashCode", "equals"].flatMap((name) => any.functions(name)).flatMap((base) => {
    const inherited = [...ancestors(owner).keys()].flatMap((a) => a === owner ? [] : a.functions(base.name));
    const blocking = [...written, ...inherited.filter(({ modality }) => modality === "final")];
    if (blocking.some((m) => m.kind === "function" && m.name === base.name && sameSignature(m, base, owner))) return [];
    return [plainFunction(owner, base.name, base.returnType, {
      flags: Flag.Synthesized | base.flags & Flag.Operator,
      modality: "open",
      parameters: base.parameters.map(({ name, type }) => plainParameter(name, type, { span: owner.span })),
    })];
  });
}
