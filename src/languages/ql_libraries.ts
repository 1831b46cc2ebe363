/** The generated QL library of each language that has one, as `deno task generate` bundles it. */
export const QL_LIBRARIES: ReadonlyMap<string, string> = new Map<string, string>([]);
