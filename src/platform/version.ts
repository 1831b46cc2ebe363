/** The product's version. */
export const VERSION = "0.1.0";

/** A hash of the bundled program, which `deno task compile` puts here. Run from source, there is none. */
export const BUILD: string | undefined = (globalThis as { TRAPLINE_BUILD?: string }).TRAPLINE_BUILD;
