import { readBothSides } from "../../languages/jvm/java_source/agreement.ts";
import { corpus } from "../corpus.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

/** One is rich in generics and type annotations, the other in records, sealed classes and constants. */
const JAVA_LIBRARIES = ["com.google.guava:guava:33.4.8-jre", "org.apache.lucene:lucene-core:10.2.1"];

/** A Java library's sources give the same symbols as its jar. */
export function measure({ libraries }: SuiteOptions): Figure[] {
  return corpus(libraries.length > 0 ? libraries : JAVA_LIBRARIES).flatMap(
    ({ name, sources, binary, dependencies }) => {
      const { fromSource, fromBinary, problems } = readBothSides(sources, binary, dependencies);
      if (fromSource.size === 0 && libraries.length > 0) return [];
      for (const problem of problems) console.log(`  ${problem}`);
      for (const line of [...fromSource.symmetricDifference(fromBinary)].sort()) {
        console.log(`  ${fromSource.has(line) ? "source" : "binary"}: ${line}`);
      }
      const agreed = fromSource.intersection(fromBinary).size;
      return [
        percentage(`${name}: the jar's declarations that the sources give too`, agreed, fromBinary.size, {
          atLeast: 99.5,
        }),
        percentage(`${name}: ours that are not the jar's`, fromSource.size - agreed, fromSource.size, { atMost: 0.5 }),
        { name: `${name}: syntax errors and unresolved names`, value: problems.length, atMost: 0 },
      ];
    },
  );
}
