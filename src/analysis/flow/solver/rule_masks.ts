import { CONSTANT_GUARD } from "../ir/instructions.ts";
import type { FlowRule, NameRole } from "../rule.ts";

/** A set of the rules of one run, a bit for each. */
export type Mask = number;

/** As many rules as fit in a small integer. */
export const MAX_RULES = 30;
export const ALL_RULES: Mask = 2 ** MAX_RULES - 1;

/** Which rules care about each kind, name and constant. */
export class RuleMasks {
  readonly keepingValue: Mask;
  readonly forEachSource: Mask;
  readonly endingAtThrow: Mask;
  readonly ofSourceKind = this.#memo((rule, kind) => rule.sourceKinds.includes(kind));
  readonly ofSinkKind = this.#memo((rule, kind) => rule.sinkKinds.includes(kind));
  readonly ofSourceConstant = this.#memo((rule, text) => rule.isSourceConstant?.(text));
  readonly ofBarrierName = this.#memo((rule, name) => name !== "" && rule.isBarrierName?.(name));
  readonly ofSafePart = this.#memo((rule, name) => rule.isSafePartName?.(name));
  readonly ofBarrierKind = this.#memo((rule, kind) =>
    kind === CONSTANT_GUARD
      ? !rule.isSourceConstant
      : rule.sinkKinds.includes(kind) || rule.barrierKinds?.includes(kind)
  );
  readonly ofSourceName: Readonly<Record<NameRole, (name: string) => Mask>> = {
    variable: this.#named("variable"),
    field: this.#named("field"),
    call: this.#named("call"),
  };

  constructor(readonly rules: readonly FlowRule[]) {
    this.keepingValue = this.#where((rule) => rule.keepsValue);
    this.endingAtThrow = this.#where((rule) => rule.endsAtThrow);
    this.forEachSource = this.#where((rule) => rule.eachSource);
  }

  #where(test: (rule: FlowRule) => boolean | undefined): Mask {
    return this.rules.reduce((mask, rule, bit) => test(rule) ? mask | 1 << bit : mask, 0);
  }

  #named(role: NameRole): (name: string) => Mask {
    return this.#memo((rule, name) => name !== "" && rule.isSourceName?.(name, role));
  }

  #memo(test: (rule: FlowRule, text: string) => boolean | undefined): (text: string) => Mask {
    const masks = new Map<string, Mask>();
    return (text) => {
      let mask = masks.get(text);
      if (mask === undefined) masks.set(text, mask = this.#where((rule) => test(rule, text)));
      return mask;
    };
  }
}
