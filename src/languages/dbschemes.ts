import go from "./go/generated/go.dbscheme" with { type: "text" };
import java from "./jvm/generated/java.dbscheme" with { type: "text" };
import python from "./python/generated/python.dbscheme" with { type: "text" };
import swift from "./swift/generated/swift.dbscheme" with { type: "text" };

/** The text of the dbscheme that each extractor writes for, by language. */
export const DBSCHEMES: ReadonlyMap<string, string> = new Map(Object.entries({ java, go, python, swift }));
