/** Overloads such as `sumOf` and `flatMap`, which differ only in what their lambda returns. */
import { substitute } from "../../../jvm/model/substitution.ts";
import type { Checker } from "../checker.ts";
import { resultFor } from "../inference/fixation.ts";
import { TypeVariable } from "../inference/type_variable.ts";
import { hasTrait, Trait } from "../lookup/traits.ts";
import { type Attempt, attempt } from "./applicability.ts";
import { type CallSite, stillPending } from "./call_site.ts";
import { expectedShape } from "./function_shape.ts";
import { LambdaArgument } from "./lambdas.ts";

function isMarked({ candidate }: Attempt): boolean {
  return hasTrait(candidate.symbol, Trait.ByLambdaReturnType);
}

/** Analyses the lambda once, with the inputs that the overloads share, and keeps those that its result fits. */
export function narrowByLambdaResult(checker: Checker, site: CallSite, tied: readonly Attempt[]): readonly Attempt[] {
  const lambdas = site.args.map(stillPending).filter((pending) => pending instanceof LambdaArgument);
  if (lambdas.length !== 1 || !tied.some(isMarked)) return tied;
  const { solver, builtins } = checker, { checkpoint } = solver;
  const index = site.args.findIndex(({ pending }) => pending === lambdas[0]);
  const trial = attempt(checker, site, tied[0].candidate),
    shape = trial && expectedShape(trial.expected[index], builtins);
  const inputs = shape?.inputs.map((input) =>
    substitute(
      input,
      (p) => p instanceof TypeVariable && trial!.variables.includes(p) ? resultFor(solver, p, Infinity) : undefined,
    )
  );
  solver.undo(checkpoint);
  if (!shape || !inputs) return tied;
  lambdas[0].analyzeAlone({ ...shape, inputs });
  const analyzed = solver.checkpoint;
  const fitting = tied.flatMap(({ candidate }) => {
    const result = attempt(checker, site, candidate);
    solver.undo(analyzed);
    return result ?? [];
  });
  return fitting.length > 0 ? fitting : tied;
}
