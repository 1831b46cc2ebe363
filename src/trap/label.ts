declare const entityTag: unique symbol;
declare const kindTag: unique symbol;

/**
 * An entity within one TRAP file. `Tag` is the union of the leaf types that it may have, so a `Label<"method">` is
 * also a `Label<"method" | "constructor">`, and not the other way round.
 */
export type Label<Tag extends string = string> = number & { readonly [entityTag]: Tag };

/** The value of a `kind` column that gives its entity the leaf type `Tag`. */
export type Kind<Tag extends string = string> = number & { readonly [kindTag]: Tag };
