/** The tests of CodeQL's that fail for a known reason, which their symptoms alone do not tell. */

/** Why such a test cannot pass. */
export const KNOWN_CAUSES = [
  "a deliberate difference",
  "how much of the libraries is written",
  "CodeQL's own warnings",
  "Java bodies",
] as const;

/** A cause, and the tests that it holds back. */
interface KnownDifference {
  readonly cause: typeof KNOWN_CAUSES[number];
  readonly reason: string;
  /** How many rows each test is off by, missing and surplus together. */
  readonly tests: Readonly<Record<string, number>>;
}

const DIFFERENCES: readonly KnownDifference[] = [
  {
    cause: "a deliberate difference",
    reason: "`==` is Java's own where the operands allow it",
    tests: {
      "classes/PrintAst.qlref": 2,
      "controlflow/basic/bbStmts.ql": 10,
      "controlflow/basic/getASuccessor.ql": 30,
      "controlflow/dominance/dominator.ql": 18,
    },
  },
  {
    cause: "a deliberate difference",
    reason: "`==` is Java's own where the operands allow it, and `+` on a nullable string is an addition",
    tests: { "exprs/PrintAst.qlref": 66, "exprs/binop.ql": 54, "exprs/exprs.ql": 64 },
  },
  {
    cause: "a deliberate difference",
    reason: "every type in a `$default` is erased",
    tests: { "parameter-defaults/PrintAst.qlref": 10, "parameter-defaults/erasure.ql": 36 },
  },
  {
    cause: "a deliberate difference",
    reason: "initialisers stand in each constructor, with no `<obinit>`",
    tests: { "lazy-val-multiple-constructors/test.ql": 1 },
  },
  {
    cause: "a deliberate difference",
    reason: "a suspend function type is the `FunctionN` that Java sees",
    tests: { "coroutines/test.ql": 2 },
  },
  {
    cause: "how much of the libraries is written",
    reason:
      "CodeQL writes all that a library's signatures reach, private classes and every instantiation's members too",
    tests: {
      "compilation-units/cus.ql": 12,
      "enum/test.ql": 23,
      "java-kotlin-collection-type-generic-methods/test.ql": 327,
      "reflection/reflection.ql": 367,
    },
  },
  {
    cause: "CodeQL's own warnings",
    reason: "it expects CodeQL's extractor to warn that it cannot bind a call",
    tests: { "java-map-methods/test.ql": 1 },
  },
  {
    cause: "Java bodies",
    reason: "it lists the instantiations that Java code makes, in the class files that javac wrote",
    tests: { "generic-selective-extraction/test.ql": 18, "generics-location/locations.ql": 21 },
  },
];

/** A test that is off by any other number of rows has something else wrong with it too, and gets no excuse. */
export function knownDifference(test: string, differingRows: number): KnownDifference | undefined {
  return DIFFERENCES.find(({ tests }) => tests[test] === differingRows);
}
