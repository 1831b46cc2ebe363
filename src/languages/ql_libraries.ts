import go from "./go/generated/ql_library.json" with { type: "text" };
import python from "./python/generated/ql_library.json" with { type: "text" };
import swift from "./swift/generated/ql_library.json" with { type: "text" };

/** The generated QL library of each language that has one, as `deno task generate` bundles it. */
export const QL_LIBRARIES: ReadonlyMap<string, string> = new Map(Object.entries({ go, python, swift }));
