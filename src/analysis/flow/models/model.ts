import type { Spec } from "./spec.ts";

/** What a row says of the member that it names. */
export type Effect = Claim & {
  /** Whether a tool inferred the row. It then yields to rows that people wrote. */
  readonly isGenerated?: boolean;
};

/** An effect, whoever says so. */
type Claim =
  | { readonly role: "source" | "barrier"; readonly output: Spec; readonly kind: string }
  | { readonly role: "sink"; readonly input: Spec; readonly kind: string }
  | { readonly role: "guard"; readonly input: Spec; readonly safeIf: boolean; readonly kind: string }
  | Summary
  /** It has no flow, or is no source or sink, as `kind` says. */
  | { readonly role: "neutral"; readonly kind: string };

/** Data goes from one part of a call to another. */
export interface Summary {
  readonly role: "summary";
  readonly input: Spec;
  readonly output: Spec;
  /** Whether the very value arrives, with its parts, rather than something made from it. */
  readonly keepsValue: boolean;
}

/** One usable row of a model file. */
export interface Model {
  /** The package or module. */
  readonly namespace: string;
  readonly type: string;
  /** Whether it also holds for overrides. */
  readonly subtypes: boolean;
  readonly name: string;
  /** The parameter types as written; undefined for every overload. */
  readonly signature: readonly string[] | undefined;
  /** Whether it is about whatever is annotated with the type. */
  readonly isAnnotated: boolean;
  /** One for each position that its ranges stand for. */
  readonly effects: readonly Effect[];
  /** The file and row. */
  readonly where: string;
}

/** Leaves out the generated rows of each role for which there is a written one, neutral rows included. */
export function effectsOf(models: readonly Model[]): Effect[] {
  const roleOf = (effect: Effect) => effect.role === "neutral" ? effect.kind : effect.role;
  const effects = models.flatMap((model) => model.effects);
  const written = new Set(effects.filter(({ isGenerated }) => !isGenerated).map(roleOf));
  return effects.filter((effect) => !effect.isGenerated || !written.has(roleOf(effect)));
}
